package org.tandemnlp.spark.internal;

import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.spark.TandemSpark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The job for spark-submit. */
@Command(
    name = "tandem-spark-job.jar",
    description = "Parse a column of a table with Spark.",
    footer = {
      "%nExample:",
      "  spark-submit tandem-spark-job.jar --model my.model --in chats.jsonl --column text --out parsed"
    })
public final class ParseJob implements Callable<Integer> {
  enum Input {
    JSON,
    CSV,
    PARQUET
  }

  enum Output {
    JSON,
    PARQUET
  }

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(names = "--model", required = true, description = "A model file on the driver.")
  String model;

  @Option(names = "--in", required = true, description = "Any path that Spark can read.")
  String in;

  @Option(names = "--out", required = true, description = "A folder that does not exist yet.")
  String out;

  @Option(names = "--column", description = "The column of the text (default: sentence).")
  String column = "sentence";

  @Option(names = "--in-format", description = "json (JSON Lines, the default), csv or parquet.")
  Input input = Input.JSON;

  @Option(names = "--format", description = "json (JSON Lines, the default) or parquet.")
  Output output = Output.JSON;

  public static void main(String[] arguments) {
    int status =
        new CommandLine(new ParseJob())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler((e, command, parsed) -> report(e, command))
            .execute(arguments);
    // A cluster's driver takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  private static int report(Exception problem, CommandLine command) throws Exception {
    if (!(problem instanceof IllegalArgumentException || problem instanceof AnalysisException)) {
      throw problem;
    }
    command.getErr().println(problem.getMessage());
    return 1;
  }

  @Override
  public Integer call() {
    SparkSession spark = SparkSession.builder().appName("Tandem").getOrCreate();
    try {
      Map<String, String> options =
          input == Input.CSV
              ? Map.of("header", "true", "multiLine", "true", "escape", "\"")
              : Map.of();
      Dataset<Row> rows = spark.read().format(Choices.spell(input)).options(options).load(in);
      TandemSpark.parse(rows, column, model).write().format(Choices.spell(output)).save(out);
      return 0;
    } finally {
      spark.stop();
    }
  }
}
