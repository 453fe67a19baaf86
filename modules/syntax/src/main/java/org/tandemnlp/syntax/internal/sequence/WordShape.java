package org.tandemnlp.syntax.internal.sequence;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tandemnlp.io.internal.Typography;

/** What can be seen of a word without knowing it. */
public final class WordShape {
  private WordShape() {}

  /** The words between the spaces of a line, with composed accents. */
  public static List<String> words(String line) {
    return Stream.of(Typography.plain(line).split(" ", -1)).filter(w -> !w.isEmpty()).toList();
  }

  public static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  /** Each run of capitals, small letters or digits as one sign: "Mid-1990s" is "Xx-9x". */
  public static String shape(String word) {
    StringBuilder shape = new StringBuilder();
    int last = -1;
    for (int i = 0; i < word.length() && shape.length() < 5; i = word.offsetByCodePoints(i, 1)) {
      int c = word.codePointAt(i);
      int sign = Character.isDigit(c) ? '9' : c;
      if (Character.isLetter(c)) {
        sign = Character.isUpperCase(c) ? 'X' : 'x';
      }
      if (sign != last) {
        shape.appendCodePoint(sign);
      }
      last = sign;
    }
    return shape.toString();
  }

  public static String suffix(String word, int letters) {
    int count = word.codePointCount(0, word.length());
    return word.substring(word.offsetByCodePoints(0, Math.max(0, count - letters)));
  }

  static String prefix(String word, int letters) {
    int count = word.codePointCount(0, word.length());
    return word.substring(0, word.offsetByCodePoints(0, Math.min(count, letters)));
  }

  /** The item at a position, or the empty string beyond the ends. */
  static String at(List<String> items, int position) {
    return position < 0 || position >= items.size() ? "" : items.get(position);
  }
}
