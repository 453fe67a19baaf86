package org.tandemnlp.annotators.internal.value;

/**
 * A run of letters, a run of digits, or one other character.
 *
 * @param text without case or accents, and with ASCII digits
 * @param glued whether it touches the token before it
 * @param corrected whether the text is that of a number word which was misspelt
 */
record Token(int begin, int end, String text, boolean glued, boolean corrected) {
  boolean isDigits() {
    return text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  boolean isLetters() {
    return Character.isAlphabetic(text.codePointAt(0));
  }
}
