package org.tandemnlp.workbench.internal.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.Table;

/** TSV and CSV. The table that read the file spells each new cell, in the file's own dialect. */
final class DelimitedLayout implements Layout {
  private final Table table;
  private final String delimiter;
  private final Pattern cell;

  /** The table has two columns or more. */
  DelimitedLayout(Table table) {
    this.table = table;
    delimiter = table.line(Map.of()).substring(0, 1);
    String inQuotes = delimiter.equals("\t") ? "[^\"\t]*+" : "[^\"]*+";
    cell =
        Pattern.compile(
            " *+\"%1$s(?:\"\"%1$s)*+\" *+(?![^%2$s\r\n])|[^%2$s\r\n]*+"
                .formatted(inQuotes, delimiter));
  }

  @Override
  public List<Extent> extents(SavedText text, List<Pair> rows) {
    int[] starts = text.lineStarts();
    List<Extent> extents = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      int begin = starts[rows.get(i).line() - 1];
      int limit =
          i + 1 < rows.size() ? starts[rows.get(i + 1).line() - 1] : text.content().length();
      List<MatchResult> cells = cut(text.content().substring(begin, limit));
      extents.add(new Extent(begin, begin + cells.get(cells.size() - 1).end()));
    }
    return extents;
  }

  /** The cells of the first record, with their quotes. */
  private List<MatchResult> cut(String text) {
    List<MatchResult> cells = new ArrayList<>();
    Matcher next = cell.matcher(text);
    while (next.lookingAt()) {
      cells.add(next.toMatchResult());
      if (!text.startsWith(delimiter, next.end())) {
        break;
      }
      next.region(next.end() + 1, text.length());
    }
    return cells;
  }

  private List<String> cells(String record) {
    return cut(record).stream().map(MatchResult::group).toList();
  }

  @Override
  public String fresh(Map<String, String> cells) {
    return table.line(cells);
  }

  @Override
  public String revised(String record, Map<String, String> cells) {
    List<String> row = new ArrayList<>(cells(record));
    List<String> spelt = cells(table.line(cells));
    for (String column : cells.keySet()) {
      int index = cells(table.line(Map.of(column, "x"))).indexOf("x");
      while (row.size() <= index) {
        row.add("");
      }
      // Some programs quote every cell, and a needless pair of quotes is kept. In TSV it would
      // count.
      String text = spelt.get(index);
      boolean quote =
          !delimiter.equals("\t") && isNeedlesslyQuoted(row.get(index)) && !text.startsWith("\"");
      row.set(index, quote ? '"' + text + '"' : text);
    }
    return String.join(delimiter, row);
  }

  private boolean isNeedlesslyQuoted(String old) {
    return old.matches("\"[^\"\r\n" + delimiter + "]*\"");
  }
}
