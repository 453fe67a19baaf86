package org.tandemnlp.transfer.internal.grammar;

import java.util.List;
import org.tandemnlp.transfer.internal.morphology.Analyzer;
import org.tandemnlp.transfer.internal.morphology.Morphology;
import org.tandemnlp.transfer.internal.morphology.Reading;
import org.tandemnlp.words.internal.Words;

/**
 * All the resources of a language pair. It is immutable, so threads share it.
 *
 * @param features every feature, by number
 * @param starts what a whole sentence may be: trees of one substitution node
 */
public record Grammar(
    List<String> features,
    List<ElementaryTree> starts,
    Dictionary dictionary,
    Analyzer analyzer,
    Morphology source,
    Morphology target) {
  /** The target lemma that an entry gives a word. */
  public String translation(Reading reading, Entry entry) {
    if (!entry.target().equals(Entry.ANY)) {
      return entry.target();
    }
    return reading.is(Reading.NUMBER)
        ? source.numbers().convert(reading.lemma(), target.numbers())
        : reading.lemma();
  }

  /** The same, importing from other words. */
  public Grammar with(Words words) {
    return new Grammar(
        features,
        starts,
        new Dictionary(dictionary.written(), dictionary.imports(), words),
        analyzer,
        source,
        target);
  }
}
