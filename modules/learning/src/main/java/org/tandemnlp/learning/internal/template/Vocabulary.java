package org.tandemnlp.learning.internal.template;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.data.Mention;
import org.tandemnlp.learning.internal.data.Utterance;
import org.tandemnlp.learning.internal.data.Word;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Affinities.Row;
import org.tandemnlp.learning.internal.repertoire.Stems;

/** Turns sentences into scenes, with one token for each word that it has lately met. */
public final class Vocabulary {
  private static final int MOST_REMEMBERED = 4000;
  private static final Word NUMBER = new Word(0, 0, Stems.NUMBER, Stems.NUMBER);

  private record Key(String form, String stem, String categories) {}

  private final Affinities affinities;
  private final int profiles;
  private final Map<String, Integer> spelled;
  private final Token edge = Token.edge();
  private final Map<Key, Token> tokens = new ConcurrentHashMap<>();

  Vocabulary(Affinities affinities, int profiles, Map<String, Integer> spelled) {
    this.affinities = affinities;
    this.spelled = spelled;
    this.profiles = profiles;
  }

  /**
   * Observes a sentence.
   *
   * @param own the sentence's own share of the affinities, if it is one of the examples
   */
  public Scene scene(Utterance utterance, @Nullable Map<String, Row> own) {
    if (tokens.size() > MOST_REMEMBERED) {
      tokens.clear();
    }
    String[] stems = Stems.of(utterance);
    Row every = affinities.row(Affinities.EVERY, own);
    Token[] found = new Token[stems.length + 2];
    int[] numbers = new int[stems.length];
    found[0] = edge;
    found[stems.length + 1] = edge;
    for (int i = 0; i < stems.length; i++) {
      Word word = stems[i].equals(Stems.NUMBER) ? NUMBER : utterance.words().get(i);
      numbers[i] = spelled.getOrDefault(utterance.words().get(i).stem(), -1);
      String categories = categories(utterance, i);
      found[i + 1] =
          own != null
              ? token(word, categories, every, own)
              : tokens.computeIfAbsent(
                  new Key(word.form(), word.stem(), categories),
                  key -> token(word, categories, every, null));
    }
    return new Scene(utterance, found, numbers, affinities, own, profiles);
  }

  private Token token(Word word, String categories, Row every, @Nullable Map<String, Row> own) {
    String text = word.stem();
    Row row = affinities.row(text, own);
    String near = row.sentences() == 0 ? affinities.nearest(text, own) : null;
    return near == null
        ? new Token(word, text, categories, row, every, profiles)
        : new Token(word, near, categories, affinities.row(near, own), every, profiles);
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
