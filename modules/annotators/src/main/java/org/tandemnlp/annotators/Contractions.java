package org.tandemnlp.annotators;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.tandemnlp.annotators.internal.WordSpan;

/** The full forms of English contractions. */
final class Contractions {
  private static final Map<String, String> CLITICS =
      Map.of("n't", "not", "'ll", "will", "'re", "are", "'m", "am", "'ve", "have");

  /** What is left of a verb before "n't". */
  private static final Map<String, String> CLIPPED =
      Map.of("ca", "can", "wo", "will", "sha", "shall");

  /** One word each, of which the denial is the part that matters. */
  private static final Set<String> FUSED =
      Set.of(
          "cannot",
          "cant",
          "dont",
          "doesnt",
          "didnt",
          "wont",
          "isnt",
          "arent",
          "shouldnt",
          "mustnt");

  private static final Pattern DENIAL = Pattern.compile(" ?n['’]t", Pattern.CASE_INSENSITIVE);

  private Contractions() {}

  /** A word of a text in its full form, or else as it is. */
  static String full(WordSpan word, String text) {
    String folded = word.folded();
    if (CLIPPED.containsKey(folded)
        && DENIAL.matcher(text).region(word.end(), text.length()).lookingAt()) {
      return CLIPPED.get(folded);
    }
    return FUSED.contains(folded) ? "not" : CLITICS.getOrDefault(folded, folded);
  }
}
