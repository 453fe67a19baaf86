package org.tandemnlp.io.internal;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The rows under the header of a TSV or CSV file. */
final class DelimitedRows {
  private static final List<Character> DELIMITERS = List.of('\t', ',', ';', '|');

  private final PendingLines lines;
  private final Columns columns;
  private final char delimiter;
  private final Records records;

  private DelimitedRows(PendingLines lines, Columns columns, char delimiter, boolean quoted) {
    this.lines = lines;
    this.columns = columns;
    this.delimiter = delimiter;
    records =
        quoted ? new CsvRecords(lines, delimiter) : new TsvRecords(lines, columns.names().size());
  }

  /** Null if the line just taken does not begin a header with the required columns. */
  static @Nullable DelimitedRows under(
      String header, PendingLines lines, List<String> required, boolean namedCsv) {
    for (char delimiter : DELIMITERS) {
      // A lone column shows no delimiter. Only the file's name then says that quotes are special.
      boolean quoted = delimiter != '\t' || namedCsv || header.startsWith("\"");
      Records.Cut cut =
          quoted ? CsvRecords.cut(header, lines, delimiter) : TsvRecords.cut(header, lines);
      Columns columns = new Columns(cut.cells());
      if (required.stream().allMatch(column -> columns.indexOf(column) >= 0)) {
        for (String column : required) {
          if (columns.isAmbiguous(column)) {
            throw InputException.at(
                lines.name(), lines.number(), "has two columns \"" + column + "\". Rename one.");
          }
        }
        lines.skip(cut.moreLines());
        return new DelimitedRows(lines, columns, delimiter, quoted);
      }
    }
    return null;
  }

  @Nullable Row next() {
    while (true) {
      long line = lines.number() + 1;
      List<String> cells = records.next();
      if (cells == null) {
        return null;
      }
      int filled = cells.size();
      while (filled > 0 && Typography.trim(cells.get(filled - 1)).isEmpty()) {
        filled--;
      }
      if (filled > columns.names().size()) {
        throw new BadRowException(lines.name(), line, tooManyCells(cells.size()));
      }
      if (filled > (Fences.isFence(cells.get(0)) ? 1 : 0) && !columns.areRepeatedBy(cells)) {
        return new Row(lines.name(), line, columns, cells);
      }
    }
  }

  /** A row under this header. The cells hold no tab. */
  String line(Map<String, String> cells) {
    StringJoiner line = new StringJoiner(String.valueOf(delimiter));
    for (String cell : columns.arrange(cells)) {
      line.add(cell == null ? "" : records.spell(Cells.guarded(cell)));
    }
    return line.toString();
  }

  private String tooManyCells(int count) {
    return "has "
        + count
        + " cells, but the header has "
        + columns.names().size()
        + (delimiter == '\t'
            ? ". Take the tab out of the cell that holds one."
            : ". Put double quotes around a cell that holds \"" + delimiter + "\".");
  }
}
