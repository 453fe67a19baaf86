package org.tandemnlp.spark;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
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

  private TandemSpark() {}

  /**
   * Gives each row once for each sentence of its text, with a further column, {@code tandem}. A row
   * with no sentence has the status "empty", and one that fails has "failed"; none is dropped.
   *
   * @param model a path on the driver, or {@code classpath:} and the name of a resource
   * @throws IllegalArgumentException if the model or the column cannot be used
   */
  public static Dataset<Row> parse(Dataset<Row> rows, String column, String model) {
    StructType schema = rows.schema();
    List<String> names = List.of(schema.fieldNames());
    int index = names.indexOf(column);
    if (index < 0 || !schema.fields()[index].dataType().equals(DataTypes.StringType)) {
      throw new IllegalArgumentException(
          "There is no column of text called \""
              + column
              + "\". The columns are "
              + schema.toDDL()
              + ".");
    }
    if (names.contains(COLUMN)) {
      throw new IllegalArgumentException("There is a column \"tandem\" already. Rename it first.");
    }
    Broadcast<byte[]> shipped =
        JavaSparkContext.fromSparkContext(rows.sparkSession().sparkContext())
            .broadcast(checked(model));
    MapPartitionsFunction<Row, Row> parse =
        partition -> parseAll(partition, index, LoadedModel.of(shipped.value(), model));
    return rows.mapPartitions(parse, Encoders.row(schema.add(COLUMN, RESULT)));
  }

  /** A bad model should fail on the driver, and not in every task. */
  private static byte[] checked(String model) {
    try {
      byte[] bytes = ModelFile.bytesAt(model);
      engine(LoadedModel.of(bytes, model));
      return bytes;
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static Parsing engine(LoadedModel model) {
    return new Parsing(model, Parsing.Options.DEFAULT, new Parsing.Setup(null, COLUMN, List.of()));
  }

  private static Iterator<Row> parseAll(Iterator<Row> partition, int column, LoadedModel model) {
    Parsing parsing = engine(model);
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(partition, 0), false)
        .flatMap(
            row ->
                results(row.getString(column), parsing).stream().map(result -> joined(row, result)))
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
    Object[] cells = new Object[row.size() + 1];
    for (int i = 0; i < row.size(); i++) {
      cells[i] = row.get(i);
    }
    cells[row.size()] =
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
