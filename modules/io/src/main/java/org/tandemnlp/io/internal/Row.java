package org.tandemnlp.io.internal;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A row of a {@link Table}. */
public final class Row {
  private static final Pattern NOT_IN_KEY = Pattern.compile("[\\h\\v_\"\uFEFF-]+");

  private final String source;
  private final long line;
  private final Map<String, String> cells;

  Row(String source, long line, Map<String, String> cellsByKey) {
    this.source = source;
    this.line = line;
    this.cells = cellsByKey;
  }

  public String source() {
    return source;
  }

  /** The line on which the row starts, from 1. */
  public long line() {
    return line;
  }

  /** The cell without the space around it; empty if the row has no such cell. */
  public String get(String column) {
    return cells.getOrDefault(key(column), "");
  }

  /** Whether a JSON object has the field, or a row of another format has text in the cell. */
  public boolean has(String column) {
    return cells.containsKey(key(column));
  }

  /** The cell, which must not be empty. */
  public String require(String column) {
    String cell = get(column);
    if (cell.isEmpty()) {
      throw problem("has no \"" + column + "\". Fill it in, or delete the row.");
    }
    return cell;
  }

  public BadRowException problem(String problem) {
    return new BadRowException(source, line, problem);
  }

  /** What is left of a column's name when case, spaces and the like are set aside. */
  static String key(String column) {
    return NOT_IN_KEY.matcher(Typography.plain(column)).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
