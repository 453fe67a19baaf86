package org.tandemnlp.spark;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.PipelineException;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.model.ModelFile;
import org.tandemnlp.pipelines.internal.Parsing;
import org.tandemnlp.pipelines.internal.batch.PlainText;
import org.tandemnlp.pipelines.internal.batch.Result;

/**
 * Parses a column of a Dataset.
 *
 * <pre>{@code
 * TandemSpark.parse(chats, "text", "my.model").select("id", "tandem.meaning").show();
 * }</pre>
 */
public final class TandemSpark {
  private static final String COLUMN = "tandem";
  private static final StructType RESULT =
      StructType.fromDDL(
          "begin INT, end INT, sentence STRING, meaning STRING, confidence DOUBLE, status STRING, reason STRING");

  private static final String MALFORMED =
      "the row is malformed; see its corrupt record. In CSV, put double quotes around a cell that holds a comma; in JSON, write one complete object on each line";

  private TandemSpark() {}

  /**
   * Gives each row once for each sentence of its text, with a further column, {@code tandem}. A row
   * with no sentence has the status "empty", and one that fails has "failed"; none is dropped. So
   * has a row that Spark marked as a corrupt record.
   *
   * @param column its name in any case, or the path of a nested one, as "message.text"
   * @param model a path on the driver, or {@code classpath:} and the name of a resource
   * @throws IllegalArgumentException if the model or the column cannot be used
   */
  public static Dataset<Row> parse(Dataset<Row> rows, String column, String model) {
    return parse(rows, column, model, null);
  }

  /**
   * The same, with a UIMA aggregate in place of the model's own stages.
   *
   * @param pipeline the path of its descriptor on the driver, or null. Its classes must be on the
   *     class path of the driver and the executors
   */
  public static Dataset<Row> parse(
      Dataset<Row> rows, String column, String model, @Nullable String pipeline) {
    StructType schema = rows.schema();
    if (Stream.of(schema.fieldNames()).anyMatch(COLUMN::equalsIgnoreCase)) {
      throw new IllegalArgumentException("There is a column \"tandem\" already. Rename it first.");
    }
    Dataset<Row> withText = rows.withColumn(COLUMN, text(rows, column));
    int corrupt =
        List.of(schema.fieldNames())
            .indexOf(rows.sparkSession().conf().get("spark.sql.columnNameOfCorruptRecord"));
    byte[] bytes;
    String stages;
    try {
      // A bad model or pipeline should fail on the driver, and not in every task.
      bytes = ModelFile.bytesAt(model);
      stages = pipeline == null ? null : Pipelines.inlined(Path.of(pipeline));
      Pipelines.start(LoadedModel.of(bytes, model), COLUMN, stages);
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    Broadcast<byte[]> shipped =
        JavaSparkContext.fromSparkContext(rows.sparkSession().sparkContext()).broadcast(bytes);
    MapPartitionsFunction<Row, Row> parse =
        partition ->
            parseAll(
                partition,
                corrupt,
                Pipelines.start(LoadedModel.of(shipped.value(), model), COLUMN, stages));
    return withText.mapPartitions(parse, Encoders.row(schema.add(COLUMN, RESULT)));
  }

  /** A column whose own name has a dot wins over a nested one. Spark's resolver ignores case. */
  private static Column text(Dataset<Row> rows, String name) {
    boolean whole = Stream.of(rows.columns()).anyMatch(name::equalsIgnoreCase);
    String problem =
        "There is no column of text called \""
            + name
            + "\". The columns are "
            + rows.schema().toDDL()
            + ".";
    try {
      Column column = rows.col(whole ? "`" + name.replace("`", "``") + "`" : name);
      if (rows.select(column).schema().fields()[0].dataType() instanceof StringType) {
        return column;
      }
    } catch (Exception e) {
      // Scala throws AnalysisException without declaring it.
      throw new IllegalArgumentException(problem, e);
    }
    throw new IllegalArgumentException(problem);
  }

  /** The text is each row's last cell, whose place the result takes. */
  private static Iterator<Row> parseAll(Iterator<Row> partition, int corrupt, Parsing parsing) {
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(partition, 0), false)
        .flatMap(
            row -> {
              List<Result> results =
                  corrupt >= 0 && !row.isNullAt(corrupt)
                      ? List.of(Result.none("failed", MALFORMED))
                      : results(row.getString(row.size() - 1), parsing);
              return results.stream().map(result -> joined(row, result));
            })
        .iterator();
  }

  private static List<Result> results(@Nullable String text, Parsing parsing) {
    try {
      return parsing.run(
          PlainText.content(Objects.requireNonNullElse(text, ""), false),
          jcas -> Result.in(jcas, COLUMN));
    } catch (PipelineException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      return List.of(Result.none("failed", Engine.causes(e)));
    }
  }

  private static Row joined(Row row, Result result) {
    Object[] cells = new Object[row.size()];
    for (int i = 0; i < row.size(); i++) {
      cells[i] = row.get(i);
    }
    cells[row.size() - 1] =
        RowFactory.create(
            result.begin(),
            result.end(),
            result.sentence(),
            result.meaning(),
            result.confidence(),
            result.status(),
            result.reason());
    return RowFactory.create(cells);
  }
}
