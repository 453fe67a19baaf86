package org.tandemnlp.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Reads CSV with Spark, and marks as corrupt the rows that batch would refuse. */
public final class CsvRows {
  private static final Map<String, String> OPTIONS =
      Map.of("header", "true", "multiLine", "true", "escape", "\"");

  private CsvRows() {}

  public static Dataset<Row> read(SparkSession spark, String location) {
    String corrupt = spark.conf().get("spark.sql.columnNameOfCorruptRecord");
    StructType header = spark.read().options(OPTIONS).csv(location).schema();
    int columns = header.size();
    // Spark also marks a row that is short, or ends in empty cells, though nothing of it is lost.
    UDF1<@Nullable String, @Nullable String> ifOverlong =
        row -> row != null && isOverlong(row, columns) ? row.strip() : null;
    return spark
        .read()
        .options(OPTIONS)
        .schema(header.add(corrupt, DataTypes.StringType))
        .csv(location)
        .withColumn(corrupt, udf(ifOverlong, DataTypes.StringType).apply(col(corrupt)));
  }

  private static boolean isOverlong(String row, int columns) {
    try (CSVParser parser = CSVParser.parse(row, CSVFormat.RFC4180)) {
      return parser.stream()
          .anyMatch(cells -> cells.stream().skip(columns).anyMatch(cell -> !cell.isBlank()));
    } catch (IOException | UncheckedIOException e) {
      return true;
    }
  }
}
