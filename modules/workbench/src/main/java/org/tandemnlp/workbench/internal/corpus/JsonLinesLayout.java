package org.tandemnlp.workbench.internal.corpus;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.mrl.internal.calls.CallNotation;
import org.tandemnlp.mrl.internal.json.JsonValue;

/** One object on each line. A new one has the fields of the first. */
final class JsonLinesLayout implements Layout {
  private static final JsonFactory JSON = new JsonFactory();

  private final Table table;
  private final Corpus.Options options;

  /** Whether meanings in JSON are nested, and not written as strings. */
  private final boolean nests;

  /** The table has been read past its first object. */
  JsonLinesLayout(Table table, SavedText text, Corpus.Options options) {
    this.table = table;
    this.options = options;
    String field = Pattern.quote(JsonValue.quote(options.meaningColumn()));
    nests = !Pattern.compile("(?i)" + field + "\\s*:\\s*\"[\\[{]").matcher(text.content()).find();
  }

  @Override
  public List<Extent> extents(SavedText text, List<Pair> rows) {
    int[] starts = text.lineStarts();
    return rows.stream()
        .map(row -> starts[row.line() - 1])
        .map(begin -> new Extent(begin, text.endOfLine(begin)))
        .toList();
  }

  @Override
  public String fresh(Map<String, String> cells) {
    String record = table.line(cells).isEmpty() ? "{}" : table.line(cells);
    for (String column : List.of(options.sentenceColumn(), options.meaningColumn())) {
      record = with(record, column, cells.getOrDefault(column, ""));
    }
    return record;
  }

  @Override
  public String revised(String record, Map<String, String> cells) {
    String revised = record;
    for (Map.Entry<String, String> cell : cells.entrySet()) {
      revised = with(revised, cell.getKey(), cell.getValue());
    }
    return revised;
  }

  private String with(String record, String column, String cell) {
    String value = isBare(column, cell) ? cell : JsonValue.quote(cell);
    int end = record.indexOf('{') + 1;
    String comma = "";
    try (JsonParser parser = JSON.createParser(record)) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        int begin = (int) parser.currentTokenLocation().getCharOffset();
        parser.skipChildren().finishToken();
        end = (int) parser.currentLocation().getCharOffset();
        if (name.strip().equalsIgnoreCase(column)) {
          return record.substring(0, begin) + value + record.substring(end);
        }
        comma = ", ";
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String field = JsonValue.quote(column) + ": " + value;
    return record.substring(0, end) + comma + field + record.substring(end);
  }

  private boolean isBare(String column, String cell) {
    return column.equals(options.meaningColumn())
        ? nests
            && cell.matches("[\\[{].*")
            && !new CallNotation.Json(true).readAll(List.of(cell)).isEmpty()
        : column.equals(Sheet.FOLD);
  }
}
