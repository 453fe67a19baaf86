package org.tandemnlp.spark.internal;

import java.util.concurrent.Callable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.spark.TandemSpark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

  @Option(
      names = "--column",
      description = "The column of the text, perhaps nested as a.b (default: sentence).")
  String column = "sentence";

  @Option(names = "--in-format", description = "json (JSON Lines, the default), csv or parquet.")
  Input input = Input.JSON;

  @Option(names = "--format", description = "json (JSON Lines, the default) or parquet.")
  Output output = Output.JSON;

  @Option(
      names = "--pipeline",
      paramLabel = "FILE.xml",
      description = "A UIMA aggregate on the driver. Give its jars to spark-submit with --jars.")
  @Nullable String pipeline;

  @Spec CommandSpec command;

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
      Dataset<Row> rows =
          input == Input.CSV
              ? CsvRows.read(spark, in)
              : spark.read().format(Choices.spell(input)).load(in);
      Dataset<Row> parsed = TandemSpark.parse(rows, column, model, pipeline);
      parsed.write().format(Choices.spell(output)).save(out);
      long failures =
          spark
              .read()
              .schema(parsed.select("tandem").schema())
              .format(Choices.spell(output))
              .load(out)
              .where("tandem.status = 'failed'")
              .count();
      if (failures > 0) {
        command
            .commandLine()
            .getErr()
            .println(
                "Failures: " + failures + ". Their rows in " + out + " have the status failed.");
      }
      return failures == 0 ? 0 : 1;
    } finally {
      spark.stop();
    }
  }
}
