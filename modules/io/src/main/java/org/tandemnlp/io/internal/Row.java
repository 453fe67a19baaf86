package org.tandemnlp.io.internal;

import java.util.List;

/** A row of a {@link Table}. */
public final class Row {
  private final String source;
  private final long line;
  private final Columns columns;
  private final List<String> cells;

  Row(String source, long line, Columns columns, List<String> cells) {
    this.source = source;
    this.line = line;
    this.columns = columns;
    this.cells = cells;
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
    int index = columns.indexOf(column);
    return index < 0 || index >= cells.size() ? "" : Typography.trim(cells.get(index));
  }

  /** Whether the header, or the JSON object, has the column. */
  public boolean has(String column) {
    return columns.indexOf(column) >= 0;
  }

  /** The cell, which must not be empty. */
  public String require(String column) {
    String cell = get(column);
    if (cell.isEmpty()) {
      throw problem("has no \"" + column + "\". Fill it in, or delete the row.");
    }
    return cell;
  }

  /** The names of the columns that it has, for a message. */
  public String columns() {
    return Columns.list(columns.names());
  }

  public BadRowException problem(String problem) {
    return new BadRowException(source, line, problem);
  }
}
