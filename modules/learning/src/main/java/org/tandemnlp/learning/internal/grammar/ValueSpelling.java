package org.tandemnlp.learning.internal.grammar;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.Typography;

/**
 * How the words of a stretch are written as a value.
 *
 * @param ending letters that are taken off the last word, as from "cups"
 */
public record ValueSpelling(Casing casing, String ending) {
  public static final ValueSpelling AS_WRITTEN = new ValueSpelling(Casing.AS_WRITTEN, "");

  private static final Pattern FIRST_LETTER = Pattern.compile("(?<![\\p{L}\\p{M}\\p{N}'’])\\p{L}");
  private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");
  private static final Pattern JOINT = Pattern.compile("[\\s-]+");

  /** The plainest come first. */
  public enum Casing {
    AS_WRITTEN,
    LOWER,
    UPPER,
    CAPITALIZED,
    SNAKE,
    UPPER_SNAKE
  }

  public String apply(String written) {
    boolean ends = written.length() > ending.length() + 1 && written.endsWith(ending);
    String text = ends ? written.substring(0, written.length() - ending.length()) : written;
    return switch (casing) {
      case AS_WRITTEN -> text;
      case LOWER -> text.toLowerCase(Locale.ROOT);
      case UPPER -> text.toUpperCase(Locale.ROOT);
      case CAPITALIZED ->
          FIRST_LETTER.matcher(text).replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT));
      case SNAKE -> JOINT.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("_");
      case UPPER_SNAKE -> JOINT.matcher(text.toUpperCase(Locale.ROOT)).replaceAll("_");
    };
  }

  /** A text without its case and accents. */
  public static String unaccented(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    for (int i = 0; i < lower.length(); i++) {
      if (lower.charAt(i) >= 0x80) {
        return ACCENT.matcher(Typography.normalized(lower, Normalizer.Form.NFD)).replaceAll("");
      }
    }
    return lower;
  }
}
