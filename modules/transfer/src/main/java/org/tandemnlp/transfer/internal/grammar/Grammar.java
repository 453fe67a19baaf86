package org.tandemnlp.transfer.internal.grammar;

import java.util.List;
import java.util.Map;
import org.tandemnlp.transfer.internal.morphology.Analyzer;
import org.tandemnlp.transfer.internal.morphology.Morphology;
import org.tandemnlp.transfer.internal.morphology.Reading;

/**
 * All the resources of a language pair. It is immutable, so threads share it.
 *
 * @param features every feature, by number
 * @param starts what a whole sentence may be: trees of one substitution node
 */
public record Grammar(
    List<String> features,
    List<ElementaryTree> starts,
    Map<Entry.Word, List<Entry>> entries,
    Analyzer analyzer,
    Morphology source,
    Morphology target) {
  public List<Entry> entriesOf(Reading reading) {
    List<Entry> own = entries.get(new Entry.Word(reading.category(), reading.lemma()));
    return own != null
        ? own
        : entries.getOrDefault(new Entry.Word(reading.category(), Entry.ANY), List.of());
  }
}
