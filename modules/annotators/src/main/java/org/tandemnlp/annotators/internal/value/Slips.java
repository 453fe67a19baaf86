package org.tandemnlp.annotators.internal.value;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Corrects a long number word that was spelt by ear or mistyped, as "fourty" and "milion" are. Only
 * slips that seldom make another word count: "thirsty" is not thirty, nor "quadro" four.
 */
final class Slips {
  private static final int SHORTEST = 6;
  private static final String VOWELS = "aeiouy";
  private static final String HISSES = "csz";

  private final List<String> numberWords;
  private final Set<String> known;

  /** A known word is never taken for a slip. */
  Slips(Collection<String> numberWords, Set<String> known) {
    this.numberWords = numberWords.stream().filter(w -> w.length() >= SHORTEST - 1).toList();
    this.known = known;
  }

  String correct(String word) {
    if (word.length() >= SHORTEST - 1 && !known.contains(word)) {
      for (String number : numberWords) {
        if (number.charAt(0) == word.charAt(0) && isSlip(word, number)) {
          return number;
        }
      }
    }
    return word;
  }

  private static boolean isSlip(String word, String number) {
    String longer = word.length() > number.length() ? word : number;
    String shorter = word.length() > number.length() ? number : word;
    if (longer.length() < SHORTEST || longer.length() > shorter.length() + 1) {
      return false;
    }
    int at = 0;
    while (at < shorter.length() && shorter.charAt(at) == longer.charAt(at)) {
      at++;
    }
    if (at >= longer.length() - 1) {
      return false;
    }
    char one = longer.charAt(at);
    if (longer.length() > shorter.length()) {
      return longer.endsWith(shorter.substring(at))
          && (VOWELS.indexOf(one) >= 0 || one == 'h' || one == longer.charAt(at - 1));
    }
    char other = shorter.charAt(at);
    if (longer.endsWith(shorter.substring(at + 1))) {
      return bothIn(HISSES, one, other) || (at > 2 && bothIn(VOWELS, one, other));
    }
    return one == shorter.charAt(at + 1)
        && other == longer.charAt(at + 1)
        && longer.endsWith(shorter.substring(at + 2));
  }

  private static boolean bothIn(String letters, char one, char other) {
    return letters.indexOf(one) >= 0 && letters.indexOf(other) >= 0;
  }
}
