package org.tandemnlp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.pipelines.internal.Parsing;
import org.tandemnlp.pipelines.internal.batch.Batch;
import org.tandemnlp.pipelines.internal.batch.Format;
import org.tandemnlp.pipelines.internal.batch.Job;
import org.tandemnlp.spark.internal.CsvRows;

class TandemSparkTest {
  private static List<String> statuses(Dataset<Row> parsed) {
    return parsed.select("tandem.status").as(Encoders.STRING()).collectAsList();
  }

  @Test
  void givesTheResultsOfBatch(@TempDir Path folder) throws IOException {
    Path corpus =
        Files.writeString(
            folder.resolve("c.tsv"),
            "sentence\tmeaning\nopen gate 1\topen(1)\nopen gate 2\topen(2)\nshut gate 3\tshut(3)\nshut gate 4\tshut(4)\n");
    String model = folder.resolve("m").toString();
    Learning.learn(
        Corpus.read(corpus), LearningSettings.builder().build(), Path.of(model), Monitor.SILENT);
    List<String> lines = new ArrayList<>(List.of("{\"id\":\"none\",\"text\":null}"));
    for (int i = 0; i < 40; i++) {
      lines.add(
          "{\"id\":\"%s\",\"text\":\"\uD83D\uDE00 Open gate %s. Shut gate 7!\"}".formatted(i, i));
    }
    Path in = Files.write(folder.resolve("in.jsonl"), lines);
    Batch.run(
        new Job(
            in,
            folder.resolve("out"),
            Format.JSONL,
            "text",
            null,
            false,
            "m",
            null,
            1,
            false,
            Job.Rows.ALL),
        LoadedModel.at(model),
        Parsing.Options.DEFAULT,
        Progress.NONE);

    SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .getOrCreate();
    try {
      Dataset<Row> chats =
          spark.read().schema("id STRING, text STRING").json(in.toString()).repartition(3);
      Dataset<Row> parsed = TandemSpark.parse(chats, "text", model).select("id", "tandem.*");
      List<Row> batch =
          spark
              .read()
              .schema(parsed.schema())
              .json(folder.resolve("out/results.jsonl").toString())
              .collectAsList();
      Path csv =
          Files.writeString(
              folder.resolve("in.csv"),
              "id,Text\n1,open gate 5\n2,open gate 1,500\n3\n4,shut gate 6,\n");
      assertThat(statuses(TandemSpark.parse(CsvRows.read(spark, csv.toString()), "text", model)))
          .containsExactly("ok", "failed", "empty", "ok");
      Path json =
          Files.writeString(
              folder.resolve("nested.jsonl"), "{\"a\":{\"b\":\"open gate 5\"}}\n{\"a\":\n");
      assertThat(
              statuses(
                  TandemSpark.parse(
                      spark.read().json(json.toString()),
                      "A.b",
                      model,
                      "../../descriptors/parse.xml")))
          .containsExactly("ok", "failed");
      // The executors must not need the file.
      Files.delete(Path.of(model));
      assertThat(parsed.collectAsList())
          .hasSize(81)
          .containsExactlyInAnyOrderElementsOf(batch)
          .anyMatch(row -> "open(39)".equals(row.getAs("meaning")));
      assertThatThrownBy(() -> TandemSpark.parse(chats, "txt", model))
          .hasMessageContaining("\"txt\"");
      assertThatThrownBy(() -> TandemSpark.parse(chats, "text", model))
          .hasMessageContaining("no such file");
    } finally {
      spark.stop();
    }
  }
}
