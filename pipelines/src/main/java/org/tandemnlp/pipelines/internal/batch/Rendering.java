package org.tandemnlp.pipelines.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.json.jsoncas2.JsonCas2Serializer;
import org.apache.uima.json.jsoncas2.mode.TypeSystemMode;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.Parse;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.io.internal.Cells;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.pipelines.internal.MeaningTrees;

/** Turns results and failures into the bytes of each format. */
final class Rendering {
  static final List<String> COLUMNS =
      List.of(
          "document",
          "id",
          "begin",
          "end",
          "sentence",
          "meaning",
          "confidence",
          "status",
          "reason");
  private static final JsonFactory JSON = new JsonFactory();

  private Rendering() {}

  static byte[] header(Format format) {
    return format == Format.CSV ? csv(List.of(new ArrayList<>(COLUMNS))) : new byte[0];
  }

  static byte[] of(Job job, Item.Piece piece, List<Result> all, JCas jcas, boolean trees) {
    List<Result> results =
        all.stream().filter(one -> !job.rows().onlyAnswers() || one.meaning() != null).toList();
    if (job.rows().flat()) {
      return flat(piece, results);
    }
    return switch (job.format()) {
      case JSONL -> trees ? withTrees(piece, results) : json(COLUMNS, rows(piece, results));
      case CSV -> csv(rows(piece, results));
      case XMI -> Xmi.write(jcas);
      case JSON_CAS -> jsonCas(jcas);
    };
  }

  static byte[] of(Item.Failure failure) {
    return json(
        List.of("document", "begin", "error"),
        List.of(Arrays.asList(failure.document(), failure.offset(), failure.error())));
  }

  /** A line of JSON for each fact, and for each result that has none. */
  private static byte[] flat(Item.Piece piece, List<Result> results) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<List<@Nullable Object>> rows = rows(piece, results);
    for (int i = 0; i < rows.size(); i++) {
      Parse.Node tree = results.get(i).tree();
      for (Map<String, Object> fact :
          tree == null ? List.of(Map.<String, Object>of()) : Facts.of(tree)) {
        List<String> names = new ArrayList<>(COLUMNS);
        List<@Nullable Object> cells = new ArrayList<>(rows.get(i));
        fact.forEach(
            (path, value) -> {
              names.add(COLUMNS.contains(path) ? "meaning." + path : path);
              cells.add(value);
            });
        bytes.writeBytes(json(names, List.of(cells)));
      }
    }
    return bytes.toByteArray();
  }

  private record PlacedTree(Parse.Node root, long offset) {}

  private static byte[] withTrees(Item.Piece piece, List<Result> results) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    rows(piece, results).forEach(row -> rows.add(new ArrayList<>(row)));
    for (int i = 0; i < rows.size(); i++) {
      Parse.Node root = results.get(i).tree();
      rows.get(i).add(root == null ? null : new PlacedTree(root, piece.offset()));
    }
    return json(Stream.concat(COLUMNS.stream(), Stream.of("tree")).toList(), rows);
  }

  private static List<List<@Nullable Object>> rows(Item.Piece piece, List<Result> results) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Result result : results) {
      rows.add(
          Arrays.<@Nullable Object>asList(
              piece.document(),
              result.id() == null ? piece.id() : result.id(),
              piece.offset() + result.begin(),
              piece.offset() + result.end(),
              result.sentence(),
              result.meaning(),
              BigDecimal.valueOf(Math.round(result.confidence() * 1e4), 4),
              result.status(),
              result.reason()));
    }
    return rows;
  }

  private static byte[] json(List<String> names, List<List<@Nullable Object>> rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.setRootValueSeparator(null);
      for (List<@Nullable Object> row : rows) {
        json.writeStartObject();
        for (int i = 0; i < names.size(); i++) {
          json.writeFieldName(names.get(i));
          if (row.get(i) instanceof PlacedTree tree) {
            MeaningTrees.write(json, tree.root, tree.offset);
          } else {
            json.writeObject(row.get(i));
          }
        }
        json.writeEndObject();
        json.writeRaw('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] csv(List<List<@Nullable Object>> rows) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
      for (List<@Nullable Object> row : rows) {
        for (Object cell : row) {
          csv.print(cell instanceof String words ? Cells.guarded(words) : cell);
        }
        csv.println();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(UTF_8);
  }

  private static byte[] jsonCas(JCas jcas) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    JsonCas2Serializer serializer = new JsonCas2Serializer();
    serializer.setTypeSystemMode(TypeSystemMode.MINIMAL);
    try {
      serializer.serialize(jcas.getCas(), bytes);
    } catch (IOException e) {
      throw new InputException("cannot be written as JSON CAS: " + Engine.causes(e), e);
    }
    return bytes.toByteArray();
  }
}
