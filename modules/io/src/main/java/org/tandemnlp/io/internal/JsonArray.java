package org.tandemnlp.io.internal;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a JSON array into the texts of its elements, one at a time. It follows only brackets and
 * quotes, so that a fault within one element does not lose the others.
 */
final class JsonArray {
  private static final Pattern START =
      Pattern.compile("\uFEFF?(?:\\s*+(?://|#|```)[^\\n]*+)*+\\s*+\\[\\s*+(?:[{\\]]|$)");

  private final Lines lines;
  private String stretch = "";
  private int at;
  private long line = 1;
  private long number;
  private boolean opened;
  private boolean closed;

  JsonArray(Lines lines) {
    this.lines = lines;
  }

  static boolean begins(Lines lines) {
    return START.matcher(lines.peek()).lookingAt();
  }

  /** The line on which the last element began; but no two elements have the same number. */
  long number() {
    return number;
  }

  /** The next element, or null after the last. */
  @Nullable String next() {
    while (!opened) {
      int c = skipSpace();
      opened = c == '[' || c < 0;
      while (!opened && c >= 0 && c != '\n') {
        // A comment above the array.
        c = read();
      }
    }
    int c = skipSpace();
    if (closed || c == ']') {
      c = closed ? c : skipSpace();
      closed = true;
      while (c == '`') {
        // The end of a code fence.
        c = skipSpace();
      }
      if (c >= 0) {
        throw InputException.at(
            lines.name(), line, "has text after its JSON array. Keep one array in a file.");
      }
      return null;
    }
    number = Math.max(number + 1, line);
    StringBuilder element = new StringBuilder();
    boolean quoted = false;
    boolean escaped = false;
    for (int depth = 0; quoted || depth > 0 || (c != ',' && c != ']'); c = read()) {
      if (c < 0 || element.length() == TextFile.MAX_LINE_LENGTH) {
        throw InputException.at(
            lines.name(),
            number,
            c < 0
                ? "the JSON array does not end. Check the quotes and brackets from here on."
                : "has a record past the limit of "
                    + TextFile.MAX_LINE_LENGTH
                    + " characters. Check its quotes and brackets, or split it.");
      }
      element.append((char) c);
      quoted ^= c == '"' && !escaped;
      escaped = c == '\\' && !escaped;
      if (!quoted) {
        depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      }
    }
    closed = c == ']';
    return element.toString();
  }

  private int skipSpace() {
    int c = read();
    while (c >= 0 && Character.isWhitespace(c)) {
      c = read();
    }
    return c;
  }

  private int read() {
    while (at == stretch.length()) {
      String more = lines.nextStretch();
      if (more == null) {
        return -1;
      }
      stretch = more;
      at = 0;
    }
    line += stretch.charAt(at) == '\n' ? 1 : 0;
    return stretch.charAt(at++);
  }
}
