package org.tandemnlp.io.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows under the header of a TSV or CSV file. */
final class DelimitedRows {
  private static final List<Character> DELIMITERS = List.of('\t', ',', ';', '|');

  private final Lines lines;
  private final List<String> keys;
  private final char delimiter;

  /** Null for TSV, in which a quote is an ordinary character. */
  private final @Nullable Iterator<CSVRecord> records;

  private long rowLine;
  private int rowLength;

  private DelimitedRows(Lines lines, List<String> keys, char delimiter, boolean quoted) {
    this.lines = lines;
    this.keys = keys;
    this.delimiter = delimiter;
    this.records = quoted ? parser(new Feed(), delimiter).iterator() : null;
  }

  /** Null if the line is not a header with the required columns. */
  static @Nullable DelimitedRows under(
      String header, Lines lines, List<String> required, boolean namedCsv) {
    for (char delimiter : DELIMITERS) {
      // A lone column shows no delimiter. Only the file's name then says that quotes are special.
      boolean quoted = delimiter != '\t' || namedCsv || header.startsWith("\"");
      List<String> keys = split(header, delimiter, quoted).stream().map(Row::key).toList();
      if (required.stream().map(Row::key).allMatch(keys::contains)) {
        for (String column : required) {
          if (Collections.frequency(keys, Row.key(column)) > 1) {
            throw InputException.at(
                lines.name(), lines.number(), "has two columns \"" + column + "\". Rename one.");
          }
        }
        return new DelimitedRows(lines, keys, delimiter, quoted);
      }
    }
    return null;
  }

  @Nullable Row next() {
    for (List<String> cells = nextCells(); cells != null; cells = nextCells()) {
      Map<String, String> byKey = new HashMap<>();
      for (int i = 0; i < cells.size(); i++) {
        String cell = Typography.trim(cells.get(i));
        if (cell.isEmpty()) {
          continue;
        }
        if (i >= keys.size()) {
          throw new BadRowException(lines.name(), rowLine, tooManyCells(cells.size()));
        }
        byKey.putIfAbsent(keys.get(i), cell);
      }
      if (!byKey.isEmpty() && !repeatsHeader(cells)) {
        return new Row(lines.name(), rowLine, byKey);
      }
    }
    return null;
  }

  /** A row under this header. The cells are on one line each, and hold no tab. */
  String line(Map<String, String> cellsByKey) {
    Map<String, String> left = new HashMap<>(cellsByKey);
    StringJoiner line = new StringJoiner(String.valueOf(delimiter));
    for (String key : keys) {
      String cell = Objects.requireNonNullElse(left.remove(key), "");
      boolean quote =
          records == null
              ? !unescape(cell).equals(cell)
              : cell.indexOf(delimiter) >= 0 || cell.contains("\"");
      line.add(quote ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }
    return line.toString();
  }

  /** As it does where several exports were joined. */
  private boolean repeatsHeader(List<String> cells) {
    boolean same = keys.size() > 1 && cells.size() == keys.size();
    for (int i = 0; same && i < keys.size(); i++) {
      same = Row.key(cells.get(i)).equals(keys.get(i));
    }
    return same;
  }

  private String tooManyCells(int count) {
    return "has "
        + count
        + " cells, but the header has "
        + keys.size()
        + (delimiter == '\t'
            ? ". Take the tab out of the cell that holds one."
            : ". Put double quotes around a cell that holds \"" + delimiter + "\".");
  }

  private @Nullable List<String> nextCells() {
    rowLine = lines.number() + 1;
    rowLength = 0;
    if (records == null) {
      String line = lines.next();
      return line == null ? null : split(line, delimiter, false);
    }
    try {
      return records.hasNext() ? records.next().toList() : null;
    } catch (UncheckedIOException e) {
      throw unbalanced();
    } catch (BadRowException e) {
      // The line may have opened or closed a quoted cell, so nobody knows where the next row is.
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  private InputException unbalanced() {
    return InputException.at(
        lines.name(),
        rowLine,
        "a quoted cell does not end properly. Close the quote, and double any quote inside it.");
  }

  private static List<String> split(String line, char delimiter, boolean quoted) {
    if (!quoted) {
      return Arrays.stream(line.split("\t", -1)).map(DelimitedRows::unescape).toList();
    }
    try {
      return parser(new StringReader(line), delimiter).iterator().next().toList();
    } catch (UncheckedIOException e) {
      return List.of();
    }
  }

  /** Spreadsheets quote a cell that holds a quote even in TSV. The doubled quotes give it away. */
  private static String unescape(String cell) {
    if (cell.length() < 5 || !cell.startsWith("\"") || !cell.endsWith("\"")) {
      return cell;
    }
    String inside = cell.substring(1, cell.length() - 1);
    boolean escaped = inside.contains("\"\"") && !inside.replace("\"\"", "").contains("\"");
    return escaped ? inside.replace("\"\"", "\"") : cell;
  }

  private static CSVParser parser(Reader reader, char delimiter) {
    try {
      return CSVFormat.RFC4180
          .builder()
          .setDelimiter(delimiter)
          .setIgnoreSurroundingSpaces(true)
          .get()
          .parse(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives the parser no more than a line at a time, so that the line count stays in step. */
  private final class Feed extends Reader {
    private String line = "";
    private int position;

    @Override
    public int read(char[] buffer, int offset, int length) {
      if (position == line.length()) {
        String next = lines.next();
        if (next == null) {
          return -1;
        }
        if (rowLength > TextFile.MAX_LINE_LENGTH) {
          throw unbalanced();
        }
        line = next + "\n";
        position = 0;
        rowLength += line.length();
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, buffer, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {
      lines.close();
    }
  }
}
