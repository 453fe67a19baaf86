package org.tandemnlp.mrl.internal.lexer;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;

/**
 * One token of a meaning.
 *
 * @param start its offset in UTF-16 units
 * @param keyword the keyword that it counts as; not its text if the grammar ignores case
 * @param classes the names of the token classes that it belongs to
 */
public record Lexeme(
    String text,
    int start,
    @Nullable String keyword,
    List<String> classes,
    Term.@Nullable Hole hole) {
  private static final int MOST_SHOWN = 8;
  private static final Pattern HOLE = Pattern.compile("<([1-9][0-9]{0,5}):([^<>]+)>");

  Lexeme(String text, int start, @Nullable String keyword, List<String> classes) {
    this(text, start, keyword, classes, null);
  }

  /** The hole that is written at an offset, if there is one. */
  public static @Nullable Lexeme holeAt(String text, int offset) {
    if (text.charAt(offset) != '<') {
      return null;
    }
    Matcher found = HOLE.matcher(text).region(offset, text.length());
    if (!found.lookingAt()) {
      return null;
    }
    Term.Hole hole = new Term.Hole(Integer.parseInt(found.group(1)) - 1, found.group(2));
    return new Lexeme(found.group(), offset, null, List.of(), hole);
  }

  /** Columns count characters as an editor does, so an emoji is one column. */
  public static RejectedException rejection(String text, int offset, String cause) {
    int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    long line = text.chars().limit(offset).filter(c -> c == '\n').count() + 1;
    return new RejectedException(
        (line > 1 ? "line " + line + ", " : "")
            + ("column " + (text.codePointCount(lineStart, offset) + 1) + ": " + cause));
  }

  public int end() {
    return start + text.length();
  }

  /** Lists what was expected, for a rejection. */
  public static String either(List<String> choices) {
    if (choices.size() < 2) {
      return choices.isEmpty() ? "nothing" : choices.get(0);
    }
    int shown = choices.size() > MOST_SHOWN + 1 ? MOST_SHOWN : choices.size() - 1;
    int rest = choices.size() - shown;
    return String.join(", ", choices.subList(0, shown))
        + " or "
        + (rest == 1 ? choices.get(shown) : "one of " + rest + " more");
  }
}
