package org.tandemnlp.mrl.internal.treebank;

import java.util.Locale;

/**
 * A meaning of the corpus, with what its sentence could supply.
 *
 * @param offered the sentence and the values of its mentions, in any order
 */
public record Sample(String meaning, String offered) {
  /** Whether the words of a text are among those offered, whatever their case and joints. */
  boolean offers(String text) {
    String words = wordsOf(text);
    return !words.isBlank() && wordsOf(offered).contains(words);
  }

  private static String wordsOf(String text) {
    return (" " + text + " ").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ");
  }
}
