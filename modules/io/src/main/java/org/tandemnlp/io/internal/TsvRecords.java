package org.tandemnlp.io.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The records of TSV, which has two dialects. To most programs a quote is an ordinary character,
 * but a spreadsheet quotes each cell that holds a quote, a line break or its locale's list
 * separator. The first two give themselves away; whether {@code "a, b"} keeps its quotes is decided
 * by the way that the first rows are written.
 */
final class TsvRecords implements Records {
  private static final int SAMPLE = 1 << 18;

  private enum Dialect {
    PLAIN,
    SPREADSHEET,
    UNKNOWN
  }

  private final PendingLines lines;
  private final boolean loneColumn;
  private final Dialect dialect;

  TsvRecords(PendingLines lines, int columns) {
    this.lines = lines;
    loneColumn = columns == 1;
    dialect = vote(sample(lines));
  }

  private static List<String[]> sample(PendingLines lines) {
    List<String[]> rows = new ArrayList<>();
    for (int length = 0; length < SAMPLE; ) {
      String line = lines.peek(rows.size());
      if (line == null) {
        break;
      }
      rows.add(line.split("\t", -1));
      length += line.length() + 1;
    }
    return rows;
  }

  private static Dialect vote(List<String[]> rows) {
    // A column that is quoted throughout may well hold strings of a formal language.
    BitSet partlyBare = new BitSet();
    boolean semicolons = false;
    for (String[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        String inside = inside(row[i]);
        partlyBare.set(i, partlyBare.get(i) || (inside == null && !row[i].isBlank()));
        semicolons |= inside != null && inside.contains(";") && !inside.contains(",");
      }
    }
    int pros = 0;
    int cons = 0;
    for (String[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        String inside = inside(row[i]);
        if (inside == null) {
          boolean unquoted = row[i].contains("\"") || (!semicolons && row[i].contains(","));
          cons += unquoted && !opens(row[i]) && !closes(row[i]) ? 1 : 0;
        } else if (inside.contains("\"") || (hasSeparator(inside) && partlyBare.get(i))) {
          pros++;
        } else {
          cons++;
        }
      }
    }
    return pros > cons ? Dialect.SPREADSHEET : cons > 0 ? Dialect.PLAIN : Dialect.UNKNOWN;
  }

  @Override
  public @Nullable List<String> next() {
    String line = lines.next();
    if (line == null) {
      return null;
    }
    // With one column, nothing tells a cell of two lines from a quotation of two sentences.
    Cut cut = loneColumn ? new Cut(List.of(line.split("\t", -1)), 0) : cut(line, lines);
    List<String> cells = new ArrayList<>(cut.cells().size());
    for (String cell : cut.cells()) {
      cells.add(unquoted(cut.moreLines() == 0 ? cell : takeLinesOf(cell)));
    }
    return cells;
  }

  /** The cell with its own line ends, since offsets into it count both characters of a CRLF. */
  private String takeLinesOf(String cell) {
    String[] parts = cell.split("\n", -1);
    StringBuilder whole = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      whole.append(lines.endedInCrLf() ? "\r\n" : "\n").append(parts[i]);
      lines.next();
    }
    return whole.toString();
  }

  /** The record that begins with a line just taken. Its cells still have their quotes. */
  static Cut cut(String first, PendingLines lines) {
    List<String> cells = new ArrayList<>(List.of(first.split("\t", -1)));
    int more = 0;
    for (int end = closing(cells, lines, 0); end >= 0; end = closing(cells, lines, more)) {
      StringBuilder rest = new StringBuilder(cells.remove(cells.size() - 1));
      while (more <= end) {
        rest.append('\n').append(lines.peek(more++));
      }
      cells.addAll(List.of(rest.toString().split("\t", -1)));
    }
    return new Cut(cells, more);
  }

  /** The line to come that closes a quote which the last cell leaves open, or -1. */
  private static int closing(List<String> cells, PendingLines lines, int from) {
    int length = 0;
    for (int i = from; i < MOST_LINES && opens(cells.get(cells.size() - 1)); i++) {
      String line = lines.peek(i);
      if (line == null || length > TextFile.MAX_LINE_LENGTH) {
        break;
      }
      if (closes(line.split("\t", 2)[0])) {
        return i;
      }
      if (line.contains("\t") || !isEscaped(line)) {
        break;
      }
      length += line.length();
    }
    return -1;
  }

  private String unquoted(String cell) {
    String inside = inside(cell);
    return inside != null
            && (inside.contains("\"")
                || inside.contains("\n")
                || (dialect != Dialect.PLAIN && hasSeparator(inside)))
        ? inside
        : cell;
  }

  @Override
  public String spell(String cell) {
    boolean quoted =
        dialect == Dialect.SPREADSHEET
            ? hasSeparator(cell) || cell.contains("\"")
            : inside(cell) != null && hasSeparator(cell);
    return quoted || cell.contains("\n") || opens(cell) || !unquoted(cell).equals(cell)
        ? Cells.quoted(cell)
        : cell;
  }

  /** What a cell would hold if it were quoted as in CSV; null if it cannot be. */
  private static @Nullable String inside(String cell) {
    return cell.startsWith("\"") && closes(cell.substring(1))
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : null;
  }

  private static boolean opens(String cell) {
    return cell.startsWith("\"") && isEscaped(cell.substring(1));
  }

  private static boolean closes(String cell) {
    return cell.endsWith("\"") && isEscaped(cell.substring(0, cell.length() - 1));
  }

  private static boolean isEscaped(String text) {
    return !text.replace("\"\"", "").contains("\"");
  }

  private static boolean hasSeparator(String text) {
    return text.contains(",") || text.contains(";");
  }
}
