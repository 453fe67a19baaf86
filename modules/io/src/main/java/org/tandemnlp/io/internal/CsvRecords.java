package org.tandemnlp.io.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The records of RFC 4180, with any delimiter. */
final class CsvRecords implements Records {
  private static final int MOST_IN_HEADER = 1 << 14;

  private final PendingLines lines;
  private final char delimiter;
  private final Iterator<CSVRecord> records;
  private long rowLine;
  private int rowLength;

  CsvRecords(PendingLines lines, char delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
    records = parse(new Feed(), delimiter);
  }

  /** The record that begins with a line just taken; it has no cells if it is malformed. */
  static Cut cut(String first, PendingLines lines, char delimiter) {
    StringBuilder text = new StringBuilder(first);
    int more = 0;
    for (String line = first; ; more++) {
      try {
        if (more == 0 || line.contains("\"")) {
          return new Cut(parse(new StringReader(text.toString()), delimiter).next().toList(), more);
        }
      } catch (UncheckedIOException e) {
        // A later line may close the quote.
      }
      line = more < MOST_LINES ? lines.peek(more) : null;
      if (line == null || text.append('\n').append(line).length() > MOST_IN_HEADER) {
        return new Cut(List.of(), 0);
      }
    }
  }

  @Override
  public @Nullable List<String> next() {
    rowLine = lines.number() + 1;
    rowLength = 0;
    try {
      return records.hasNext() ? records.next().toList() : null;
    } catch (UncheckedIOException e) {
      throw unbalanced();
    } catch (BadRowException e) {
      // The line may have opened or closed a quoted cell, so nobody knows where the next row is.
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  public String spell(String cell) {
    return cell.chars().anyMatch(c -> c == delimiter || c == '"' || c == '\n')
        ? Cells.quoted(cell)
        : cell;
  }

  private InputException unbalanced() {
    return InputException.at(
        lines.name(),
        rowLine,
        "a quoted cell does not end properly. Close the quote, and double any quote inside it.");
  }

  private static Iterator<CSVRecord> parse(Reader reader, char delimiter) {
    try {
      return CSVFormat.RFC4180
          .builder()
          .setDelimiter(delimiter)
          .setIgnoreSurroundingSpaces(true)
          .get()
          .parse(reader)
          .iterator();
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
        // Offsets into a cell count both characters of a CRLF.
        line = next + (lines.endedInCrLf() ? "\r\n" : "\n");
        position = 0;
        rowLength += line.length();
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, buffer, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
