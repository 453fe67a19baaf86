package org.tandemnlp.annotators.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import org.tandemnlp.io.internal.Typography;

/** Sets aside the differences between spellings of one word. */
public final class Spelling {
  /** The Penn Treebank's names for brackets, which many corpora keep. */
  static final Map<String, String> BRACKETS =
      Map.of("-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}");

  private Spelling() {}

  /** Lower case, composed accents, straight quotes and hyphens; the same on every machine. */
  public static String fold(String word) {
    if (word.length() == 5 && word.charAt(0) == '-') {
      word = BRACKETS.getOrDefault(word.toUpperCase(Locale.ROOT), word);
    }
    String lower = word.toLowerCase(Locale.ROOT);
    int ascii = 0;
    while (ascii < lower.length() && lower.charAt(ascii) < 0x80) {
      ascii++;
    }
    if (ascii == lower.length()) {
      return lower;
    }
    StringBuilder folded = new StringBuilder();
    for (int i = 0; i < lower.length(); i++) {
      char c = lower.charAt(i);
      // Lower-casing leaves the dot of a Turkish capital I behind as an accent.
      boolean strayDot = c == 0x307 && i > 0 && lower.charAt(i - 1) == 'i';
      if (!strayDot && !isInvisible(c)) {
        folded.append(Typography.straight(c));
      }
    }
    return Normalizer.normalize(folded, Normalizer.Form.NFC);
  }

  /** Whether a folded word has only punctuation marks. Signs such as % and # say something. */
  public static boolean isPunctuation(String folded) {
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      boolean mark =
          switch (Character.getType(c)) {
            case Character.DASH_PUNCTUATION,
                Character.START_PUNCTUATION,
                Character.END_PUNCTUATION,
                Character.INITIAL_QUOTE_PUNCTUATION,
                Character.FINAL_QUOTE_PUNCTUATION ->
                true;
            case Character.OTHER_PUNCTUATION -> "%‰#&@*/".indexOf(c) < 0;
            default -> false;
          };
      if (!mark) {
        return false;
      }
    }
    return true;
  }

  /** The soft hyphen, the word joiner, and the marks of writing direction. */
  static boolean isInvisible(int c) {
    return c == 0xAD || c == 0x2060 || c == 0x200E || c == 0x200F || (c >= 0x202A && c <= 0x202E);
  }

  static String withBrackets(String sentence) {
    for (Map.Entry<String, String> bracket : BRACKETS.entrySet()) {
      sentence = sentence.replace(bracket.getKey(), bracket.getValue());
    }
    return sentence;
  }
}
