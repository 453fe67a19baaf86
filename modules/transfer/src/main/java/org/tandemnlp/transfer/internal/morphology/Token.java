package org.tandemnlp.transfer.internal.morphology;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.Typography;

/**
 * A word, number or mark of a sentence.
 *
 * @param unit the number of the {@code <…>} that holds it, from 1; otherwise 0
 */
record Token(int begin, int end, String text, int unit) {
  private static final String LETTER = "[\\p{L}\\p{M}\\p{N}]";
  private static final String DIGITS = "(?:(?<![^\\s<])[-+])?[0-9]++(?:[.,][0-9]++)*+(?: ?%)?";
  private static final Pattern NUMBER = Pattern.compile(DIGITS);
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\p{L}{0,3}\\$|--++|[0-9]++(?:[-/:][0-9]++)++(?!%2$s)|%s(?!%s)|[0-9]++(?:[.,][0-9]++)++%2$s++|%s++(?:[-'’&]%s++)*+|[^\\s\\p{Z}\\p{Cc}\\p{Cf}]"
              .formatted(DIGITS, LETTER, LETTER, LETTER));
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  /** The tokens, without the brackets of units. A bracket with no partner is a token. */
  static List<Token> scan(String sentence) {
    List<Token> tokens = new ArrayList<>();
    int units = 0;
    int open = -1;
    for (Matcher match = TOKEN.matcher(sentence); match.find(); ) {
      if (match.group().equals(">") && open >= 0 && open < tokens.size() - 1) {
        int unit = ++units;
        tokens.remove(open);
        tokens
            .subList(open, tokens.size())
            .replaceAll(t -> new Token(t.begin, t.end, t.text, unit));
        open = -1;
      } else {
        open = match.group().equals("<") ? tokens.size() : open;
        tokens.add(new Token(match.start(), match.end(), match.group(), 0));
      }
    }
    return tokens;
  }

  static String lower(String word) {
    return Typography.normalized(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }

  /** In lower case and without accents. */
  static String fold(String word) {
    return ACCENTS.matcher(Typography.normalized(lower(word), Normalizer.Form.NFD)).replaceAll("");
  }

  boolean isNumber() {
    return NUMBER.matcher(text).matches();
  }

  /** Such as a score, a time or an ordinal. */
  boolean startsWithDigit() {
    return Character.isDigit(text.charAt(0));
  }

  boolean isQuote() {
    return unit == 0 && text.length() == 1 && "\"'«»“”‘’„‹›".contains(text);
  }

  boolean isBreak() {
    return endsSentence() || (unit == 0 && text.matches("[:;()\\[\\]–—|*/]|-+"));
  }

  boolean isAcronym() {
    return text.length() > 1 && text.equals(text.toUpperCase(Locale.ROOT)) && isCapitalized();
  }

  boolean isCapitalized() {
    return Character.isUpperCase(text.codePointAt(0));
  }

  boolean endsSentence() {
    return unit == 0 && ".?!…".contains(text);
  }
}
