package org.tandemnlp.annotators.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.Typography;

/** Sets aside the differences between spellings of one word. */
public final class Spelling {
  /** The Penn Treebank's names for brackets, which many corpora keep. */
  public static final Map<String, String> BRACKETS =
      Map.of("-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}");

  private static final Pattern TONES =
      Pattern.compile("(?<=.)[\\x{1F3FB}-\\x{1F3FF}\\uFE0E\\uFE0F]");
  private static final Map<Character, String> PLAIN_LETTERS =
      Map.of(
          'ß', "ss", 'ı', "i", 'ø', "o", 'đ', "d", 'ł', "l", 'æ', "ae", 'œ', "oe", 'ς', "σ", 'ʼ',
          "'");

  private Spelling() {}

  /** Lower case, composed accents, straight quotes and hyphens; the same on every machine. */
  public static String fold(String word) {
    if (word.length() == 5 && word.charAt(0) == '-') {
      word = BRACKETS.getOrDefault(word.toUpperCase(Locale.ROOT), word);
    }
    String lower = word.toLowerCase(Locale.ROOT);
    if (isAscii(lower)) {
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
    return Typography.normalized(folded, Normalizer.Form.NFC);
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** As {@link #fold}, and without accents, ligatures, wide forms or the tones of emoji. */
  public static String loose(String word) {
    String folded = fold(word);
    if (isAscii(folded)) {
      return folded;
    }
    StringBuilder loose = new StringBuilder();
    String apart = Typography.normalized(withoutTone(folded), Normalizer.Form.NFKD);
    for (char c : apart.toLowerCase(Locale.ROOT).toCharArray()) {
      if (!isAccent(c)) {
        loose.append(PLAIN_LETTERS.getOrDefault(c, String.valueOf(c)));
      }
    }
    return Typography.normalized(loose, Normalizer.Form.NFC);
  }

  /** Those of Latin, Greek and Cyrillic, and the optional vowels of Hebrew and Arabic. */
  private static boolean isAccent(char c) {
    return (c >= 0x300 && c <= 0x36F) || (c >= 0x590 && c <= 0x6FF && isMark(c));
  }

  /** An emoji without its skin tone, and without the selector that asks for colour. */
  public static String withoutTone(String word) {
    return isAscii(word) ? word : TONES.matcher(word).replaceAll("");
  }

  /** Only the letters, with their marks, and the digits. */
  public static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    text.codePoints()
        .filter(
            c ->
                Character.isLetterOrDigit(c)
                    || c == '〇'
                    || (isMark(c) && Character.getType(c) != Character.FORMAT))
        .forEach(letters::appendCodePoint);
    return letters.toString();
  }

  /** Whether a character belongs to the one before it. */
  public static boolean isMark(int c) {
    if (c < 0x80) {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || (type == Character.FORMAT && !Typography.isSpace(c));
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
  public static boolean isInvisible(int c) {
    return c == 0xAD || c == 0x2060 || c == 0x200E || c == 0x200F || (c >= 0x202A && c <= 0x202E);
  }

  public static String withBrackets(String sentence) {
    for (Map.Entry<String, String> bracket : BRACKETS.entrySet()) {
      sentence = sentence.replace(bracket.getKey(), bracket.getValue());
    }
    return sentence;
  }
}
