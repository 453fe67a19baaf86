package org.tandemnlp.pipelines.internal.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns flat rows in JSON Lines into CSV. The columns are known only when the last row is, so this
 * reads the rows twice.
 */
final class FlatCsv {
  private static final JsonFactory JSON = new JsonFactory();

  private interface RowSink {
    void accept(Map<String, @Nullable Object> row) throws IOException;
  }

  private FlatCsv() {}

  static void write(Path rows, Path csv) throws IOException {
    Set<String> columns = new LinkedHashSet<>(Rendering.COLUMNS);

    forEach(rows, row -> columns.addAll(row.keySet()));
    Files.deleteIfExists(csv);
    try (Journal table = new Journal(csv, 0)) {
      table.append(Rendering.csv(List.of(new ArrayList<>(columns))));
      forEach(
          rows,
          row ->
              table.append(
                  Rendering.csv(
                      List.of(columns.stream().<@Nullable Object>map(row::get).toList()))));
      table.sync();
      table.publish();
    }
  }

  private static void forEach(Path rows, RowSink sink) throws IOException {
    try (JsonParser json = JSON.createParser(rows.toFile())) {
      while (json.nextToken() != null) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
          JsonToken token = json.nextToken();
          row.put(
              name,
              token == JsonToken.VALUE_NULL
                  ? null
                  : token.isNumeric() ? json.getDecimalValue() : json.getText());
        }
        sink.accept(row);
      }
    }
  }
}
