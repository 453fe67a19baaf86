package org.tandemnlp.annotators.internal;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a language writes numbers in digits. */
public final class Digits {
  /** Longer strings of digits are codes, not quantities. */
  private static final int MAX_LENGTH = 100;

  private static final Pattern PLAIN = Pattern.compile("[0-9]*(\\.[0-9]+)?");

  private final char decimal;
  private final Pattern grouped;
  private final boolean groupsBySpace;

  public Digits(String language) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Languages.locale(language));
    decimal = symbols.getDecimalSeparator() == ',' ? ',' : '.';
    groupsBySpace = Character.isSpaceChar(symbols.getGroupingSeparator());
    grouped =
        Pattern.compile(
            decimal == ','
                ? "[1-9][0-9]{0,2}(\\.[0-9]{3})+(,[0-9]+)?"
                : "[1-9][0-9]{0,2}(,[0-9]{3})+(\\.[0-9]+)?");
  }

  /** Whether a thousand is written {@code 1 000}. */
  public boolean groupsBySpace() {
    return groupsBySpace;
  }

  /**
   * The value of a folded word in plain decimal notation, or null if it is no number. A point that
   * cannot be grouping thousands is a decimal point in every language.
   */
  public @Nullable String value(String word) {
    if (word.isEmpty()
        || word.length() > MAX_LENGTH
        || !Character.isDigit(word.codePointBefore(word.length()))) {
      return null;
    }
    boolean negative = word.charAt(0) == '-';
    String digits = ascii(negative || word.charAt(0) == '+' ? word.substring(1) : word);
    if (grouped.matcher(digits).matches()) {
      digits = digits.replace(decimal == ',' ? "." : ",", "");
    }
    Matcher parts = PLAIN.matcher(digits.replace(decimal, '.'));
    if (!parts.matches()) {
      return null;
    }
    String plain = new BigDecimal(parts.group()).stripTrailingZeros().toPlainString();
    return negative && !plain.equals("0") ? "-" + plain : plain;
  }

  private static String ascii(String word) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < word.length(); i = word.offsetByCodePoints(i, 1)) {
      int c = word.codePointAt(i);
      ascii.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c);
    }
    return ascii.toString();
  }
}
