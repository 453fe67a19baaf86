package org.tandemnlp.workbench.internal.corpus;

import java.util.Locale;
import java.util.regex.Pattern;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.Typography;

/**
 * A pair, or a sentence that is waiting for its meaning.
 *
 * @param index its place among the rows, from 0
 * @param name what its owner would call it: "id 7", or "row 8" as a spreadsheet counts
 * @param key the same for the rows that say one sentence at one time
 */
public record Row(int index, String name, Pair pair, String key) {
  private static final Pattern SPACES = Pattern.compile(" +");

  Row(int index, String name, Pair pair) {
    this(index, name, pair, keyOf(pair.sentence()) + (pair.now() == null ? "" : "\n" + pair.now()));
  }

  /** Case, spaces, the shapes of quotes and final stops do not count. A question mark does. */
  public static String keyOf(String sentence) {
    StringBuilder key = new StringBuilder();
    SPACES
        .matcher(Typography.plain(sentence))
        .replaceAll(" ")
        .chars()
        .forEach(c -> key.append(Typography.straight((char) c)));
    while (key.length() > 1 && " .!…。！".indexOf(key.charAt(key.length() - 1)) >= 0) {
      key.setLength(key.length() - 1);
    }
    return key.toString().toLowerCase(Locale.ROOT);
  }

  public Example example() {
    return Example.of(pair);
  }
}
