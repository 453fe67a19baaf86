package org.tandemnlp.io.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

  private static final String ADVICE = "Give the columns those names, in a header row.";

  private final Lines lines;
  private final List<String> required;
  private final String advice;
  private Supplier<@Nullable Row> rows = () -> null;
  private Function<Map<String, String>, String> writer = cells -> "";

  private Table(Lines lines, List<String> required, String advice) {
    this.lines = lines;
    this.required = required;
    this.advice = advice;
  }

  /** Takes over the lines, and closes them. An empty input is a table with no rows. */
  public static Table open(Lines lines, String... requiredColumns) {
    return open(lines, List.of(requiredColumns), ADVICE);
  }

  /** With advice for a table whose columns have other names. */
  public static Table open(Lines lines, List<String> requiredColumns, String advice) {
    Table table = new Table(lines, requiredColumns, advice);
    try {
      table.findHeader();
      return table;
    } catch (InputException e) {
      lines.close();
      throw e;
    }
  }

  /** All the rows, unless any is malformed. */
  public static List<Row> read(Lines lines, String... requiredColumns) {
    try (Table table = open(lines, requiredColumns)) {
      List<Row> all = new ArrayList<>();
      Faults faults = new Faults();
      table.forEach(all::add, faults);
      faults.requireNone();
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
    Row first = null;
    boolean anyUsed = false;
    Set<String> unseen = new LinkedHashSet<>(required);
    while (true) {
      try {
        Row row = next();
        if (row == null) {
          break;
        }
        first = first == null ? row : first;
        unseen.removeIf(row::has);
        visitor.accept(row);
        anyUsed = true;
      } catch (BadRowException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    // JSON has no header, so only now is it plain that its fields have other names.
    if (first != null && !anyUsed && !unseen.isEmpty()) {
      throw InputException.at(
          lines.name(),
          first.line(),
          "has the fields %s, and no record has %s. %s"
              .formatted(first.columns(), Columns.list(List.copyOf(unseen)), advice));
    }
  }

  /** A row as this table would hold it, without a line end. Columns that it lacks are left out. */
  public String line(Map<String, String> cells) {
    return writer.apply(cells);
  }

  /** Whether lines that nobody has read from hold an array of records. */
  public static boolean isJsonArray(Lines lines) {
    return JsonArray.begins(lines);
  }

  private void findHeader() {
    PendingLines ahead = new PendingLines(lines);
    JsonRows objects = new JsonRows(ahead, required);
    if (isJsonArray(lines)) {
      JsonArray array = new JsonArray(lines);
      rows = () -> objects.next(array);
      writer =
          cells -> {
            throw InputException.in(
                lines.name(), "is a JSON array, which cannot be added to. Save it as JSON Lines.");
          };
      return;
    }
    boolean csv = lines.name().toLowerCase(Locale.ROOT).endsWith(".csv");
    String first = null;
    long firstNumber = 0;
    for (int tried = 0; tried < MAX_TITLE_LINES; ) {
      // Comments may stand above the objects, but the objects of an array are not JSON Lines.
      if (Typography.trim(Objects.requireNonNullElse(ahead.peek(0), "")).startsWith("{")
          && (first == null || first.startsWith("#") || first.startsWith("//"))) {
        rows = objects::next;
        writer = objects::line;
        return;
      }
      String line = ahead.next();
      if (line == null) {
        break;
      }
      if (Typography.trim(line).isEmpty() || Fences.isFence(line)) {
        continue;
      }
      if (tried++ == 0) {
        first = Typography.trim(line);
        firstNumber = ahead.number();
      }
      DelimitedRows delimited = DelimitedRows.under(line, ahead, required, csv);
      if (delimited != null) {
        rows = delimited::next;
        writer = delimited::line;
        return;
      }
    }
    if (first != null) {
      throw InputException.at(lines.name(), firstNumber, noHeader(first));
    }
  }

  private String noHeader(String first) {
    if (first.matches("\\[\\s*(\\{.*)?")) {
      return "is a JSON array that does not begin the file. Remove what stands before it.";
    }
    return "found no header with the columns %s; the file starts with \"%s\". %s"
        .formatted(Columns.list(required), Faults.brief(first), advice);
  }

  @Override
  public void close() {
    lines.close();
  }
}
