package org.tandemnlp.learning.internal.feature;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.learning.internal.corpus.Cooccurrences.Row;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Stems;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.vectors.Thesaurus;

/** Turns sentences into contexts, with one word for each word that it has lately met. */
public final class Vocabulary {
  private static final int MOST_REMEMBERED = 4000;
  private static final Word NUMBER = new Word(0, 0, Stems.NUMBER, Stems.NUMBER);

  private record Occurrence(String form, String stem, String categories, boolean denied) {}

  private final Cooccurrences cooccurrences;
  private final Thesaurus thesaurus;
  private final Denials denials;
  private final double leastSimilarity;
  private final List<FragmentFeatures> fragments;
  private final OperatorWords operators;
  private final Map<String, Integer> spelled;
  private final WordType edge = WordType.edge();
  private final Map<Occurrence, WordType> words = new ConcurrentHashMap<>();

  Vocabulary(
      Cooccurrences cooccurrences,
      Thesaurus thesaurus,
      Denials denials,
      DecodingSettings settings,
      List<FragmentFeatures> fragments,
      Map<String, Integer> spelled) {
    this.cooccurrences = cooccurrences;
    this.thesaurus = thesaurus;
    leastSimilarity = settings.get(Setting.SYNONYM_SIMILARITY);
    this.denials = denials;
    this.spelled = spelled;
    this.fragments = fragments;
    operators = new OperatorWords(fragments);
  }

  /**
   * Observes a sentence.
   *
   * @param own the sentence's own share of the cooccurrences, if it is one of the examples
   */
  public SentenceContext context(
      Utterance utterance, @Nullable Map<String, Row> own, Proposals proposals) {
    if (words.size() > MOST_REMEMBERED) {
      words.clear();
    }
    String[] stems = Stems.of(utterance);
    BitSet denied = denials.scope(utterance);
    Row every = cooccurrences.row(Cooccurrences.EVERY, own);
    WordType[] found = new WordType[stems.length + 2];
    int[] numbers = new int[stems.length];
    found[0] = edge;
    found[stems.length + 1] = edge;
    for (int i = 0; i < stems.length; i++) {
      Word word = stems[i].equals(Stems.NUMBER) ? NUMBER : utterance.words().get(i);
      numbers[i] = spelled.getOrDefault(utterance.words().get(i).stem(), -1);
      Occurrence key =
          new Occurrence(word.form(), word.stem(), categories(utterance, i), denied.get(i));
      found[i + 1] =
          own != null
              ? type(key, every, own)
              : words.computeIfAbsent(key, k -> type(key, every, null));
    }
    return new SentenceContext(utterance, found, numbers, cooccurrences, own, fragments, proposals);
  }

  private WordType type(Occurrence key, Row every, @Nullable Map<String, Row> own) {
    Word word = new Word(0, 0, key.form, key.stem);
    String categories = key.categories;
    String text = word.stem();
    Row row = cooccurrences.row(text, own);
    boolean isNew = row.sentences() == 0;
    String known = isNew ? cooccurrences.nearest(text, own) : text;
    String synonym = known == null && categories.isEmpty() ? synonym(word, own) : null;
    text = known != null ? known : synonym != null ? synonym : text;
    return new WordType(
        word,
        new WordType.Reading(text, categories, synonym != null, key.denied),
        isNew ? cooccurrences.row(text, own) : row,
        every,
        operators.like(word),
        fragments.size());
  }

  private @Nullable String synonym(Word word, @Nullable Map<String, Row> own) {
    return thesaurus.nearest(word.form()).stream()
        .filter(
            near ->
                near.similarity() >= leastSimilarity
                    && thesaurus.vectors().has(word.form())
                    && cooccurrences.row(near.stem(), own).sentences() > 0)
        .map(Thesaurus.Synonym::stem)
        .findFirst()
        .orElse(null);
  }

  private static String categories(Utterance utterance, int position) {
    String only = "";
    for (Mention mention : utterance.mentions()) {
      if (covers(mention, position) && !only.isEmpty()) {
        return String.join(
            "|",
            utterance.mentions().stream()
                .filter(other -> covers(other, position))
                .map(Mention::category)
                .distinct()
                .sorted()
                .toList());
      }
      only = covers(mention, position) ? mention.category() : only;
    }
    return only;
  }

  private static boolean covers(Mention mention, int position) {
    return mention.start() <= position && position < mention.end();
  }
}
