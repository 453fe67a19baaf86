package org.tandemnlp.io.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Rows with named columns, streamed from TSV, CSV, JSON Lines or a JSON array.
 *
 * <p>The content decides the format, since file names often lie. The header is the first line that
 * some delimiter cuts into all the required columns, which also passes over any title above it.
 */
public final class Table implements AutoCloseable {
  /** The most lines that are searched for the header, blank ones aside. */
  public static final int MAX_TITLE_LINES = 50;

  private final Lines lines;
  private final Supplier<@Nullable Row> rows;
  private final Function<Map<String, String>, String> writer;

  private Table(
      Lines lines, Supplier<@Nullable Row> rows, Function<Map<String, String>, String> writer) {
    this.lines = lines;
    this.rows = rows;
    this.writer = writer;
  }

  /** Takes over the lines, and closes them. An empty input is a table with no rows. */
  public static Table open(Lines lines, String... requiredColumns) {
    try {
      return find(lines, List.of(requiredColumns));
    } catch (InputException e) {
      lines.close();
      throw e;
    }
  }

  public static List<Row> read(Lines lines, String... requiredColumns) {
    try (Table table = open(lines, requiredColumns)) {
      List<Row> all = new ArrayList<>();
      for (Row row = table.next(); row != null; row = table.next()) {
        all.add(row);
      }
      return all;
    }
  }

  /**
   * The next row that is not blank, or null after the last. After a {@link BadRowException} the
   * table can be read further.
   */
  public @Nullable Row next() {
    return rows.get();
  }

  /** Visits every row. One that is malformed, or that the visitor finds bad, is a fault. */
  public void forEach(Consumer<Row> visitor, Faults faults) {
    while (true) {
      try {
        Row row = next();
        if (row == null) {
          return;
        }
        visitor.accept(row);
      } catch (BadRowException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
  }

  /** A row as this table would hold it, without a line end. Columns that it lacks are left out. */
  public String line(Map<String, String> cells) {
    Map<String, String> byKey = new HashMap<>();
    cells.forEach((column, cell) -> byKey.put(Row.key(column), cell));
    return writer.apply(byKey);
  }

  /** Whether lines that nobody has read from hold an array of records. */
  public static boolean isJsonArray(Lines lines) {
    return JsonArray.begins(lines);
  }

  private static Table find(Lines lines, List<String> required) {
    if (isJsonArray(lines)) {
      JsonRows records = new JsonRows(lines, null);
      JsonArray array = new JsonArray(lines);
      return new Table(
          lines,
          () -> records.next(array),
          cells -> {
            throw InputException.in(
                lines.name(), "is a JSON array, which cannot be added to. Save it as JSON Lines.");
          });
    }
    boolean csv = lines.name().toLowerCase(Locale.ROOT).endsWith(".csv");
    String first = null;
    long firstNumber = 0;
    int tried = 0;
    for (String line = lines.next(); line != null && tried < MAX_TITLE_LINES; line = lines.next()) {
      String text = Typography.trim(line);
      if (text.isEmpty()) {
        continue;
      }
      // Comments may stand above the objects, but the objects of an array are not JSON Lines.
      if (text.startsWith("{")
          && (first == null || first.startsWith("#") || first.startsWith("//"))) {
        JsonRows objects = new JsonRows(lines, text);
        return new Table(lines, objects::next, objects::line);
      }
      if (tried++ == 0) {
        first = text;
        firstNumber = lines.number();
      }
      DelimitedRows delimited = DelimitedRows.under(line, lines, required, csv);
      if (delimited != null) {
        return new Table(lines, delimited::next, delimited::line);
      }
    }
    if (first == null) {
      return new Table(lines, () -> null, cells -> "");
    }
    throw InputException.at(lines.name(), firstNumber, noHeader(first, required));
  }

  private static String noHeader(String first, List<String> required) {
    if (first.matches("\\[\\s*(\\{.*)?")) {
      return "is a JSON array that does not begin the file. Remove what stands before it.";
    }
    return "found no header with the columns \""
        + String.join("\", \"", required)
        + "\"; the file starts with \""
        + Typography.plain(first.length() > 80 ? first.substring(0, 80) + "..." : first)
        + "\". Add a header row, or say what the columns are called.";
  }

  @Override
  public void close() {
    lines.close();
  }
}
