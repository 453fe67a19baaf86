package org.tandemnlp.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.pipelines.internal.Parsing;
import org.tandemnlp.pipelines.internal.batch.Batch;
import org.tandemnlp.pipelines.internal.batch.Format;
import org.tandemnlp.pipelines.internal.batch.Job;
import org.tandemnlp.pipelines.internal.batch.Totals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The batch command. */
@Command(
    name = "batch",
    description = {
      "Parse a collection: text, XMI, CoNLL-U, or the rows of CSV, TSV and JSON.",
      "A document that fails is listed in failures.jsonl, the rest go on, and the exit code is 1."
    },
    footer = {
      "%nExamples:",
      "  tandem batch --model my.model --in documents --out parsed",
      "  tandem batch --model my.model --in chats.csv --column text --format csv --out parsed --resume"
    })
final class BatchCommand implements Callable<Integer> {
  private static final int MAX_THREADS = 256;

  @ParentCommand Main main;
  @Spec CommandSpec command;
  @Mixin ModelOptions model;

  @Option(
      names = "--in",
      required = true,
      paramLabel = "PATH",
      description = "A file, or a folder with all its subfolders.")
  Path in;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder.")
  Path out;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "jsonl (the default), csv (the default with --flatten), xmi or json-cas.")
  @Nullable String format;

  @Option(
      names = "--flatten",
      description = "Give each fact a row, and each argument or key a column.")
  boolean flatten;

  @Option(names = "--only-answers", description = "Leave out the sentences that got no meaning.")
  boolean onlyAnswers;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column of the text, in tables (default: sentence).")
  String column = "sentence";

  @Option(
      names = "--one-sentence-per-line",
      description = "Otherwise punctuation and layout show where sentences end.")
  boolean oneSentencePerLine;

  @Option(names = "--resume", description = "Go on with the run that DIR holds, if it holds one.")
  boolean resume;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "How many threads parse (default: one for each processor).")
  int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--min-confidence",
      paramLabel = "P",
      converter = Converters.Share.class,
      description = "Withhold meanings with a confidence below P, from 0 to 1.")
  double minConfidence = Parsing.Options.MODELS_OWN;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.EncodingName.class,
      description = "That of the files, but for XMI (default: detected).")
  @Nullable String encoding;

  @Mixin NamesOption names;
  @Mixin NowOption clock;
  @Mixin LengthOption length;
  @Mixin PipelineOptions pipeline;

  @Override
  public Integer call() {
    if (threads > MAX_THREADS) {
      throw new ParameterException(
          command.commandLine(), "--threads can be at most " + MAX_THREADS + ".");
    }
    String name =
        model.model == null ? String.valueOf(model.example) : LoadedModel.nameOf(model.model);
    Job job =
        new Job(
            in,
            out,
            format(),
            column,
            TextFile.encoding(encoding),
            oneSentencePerLine,
            name,
            pipeline.open(),
            threads,
            resume,
            new Job.Rows(flatten, onlyAnswers));
    if ((flatten || onlyAnswers) && !job.format().isTable()) {
      throw new ParameterException(
          command.commandLine(), "--flatten and --only-answers are for --format csv or jsonl.");
    }
    LoadedModel loaded = names.addTo(model.load(command, main.console()));
    long start = System.nanoTime();
    Totals totals;
    try (ProgressBar bar = new ProgressBar(main.console(), "Parsing")) {
      totals =
          Batch.run(
              job,
              loaded,
              new Parsing.Options(1, minConfidence, length.words, false, clock.now),
              bar);
    }
    summarize(totals, (System.nanoTime() - start) / 1e9);
    return totals.failures() == 0 ? 0 : 1;
  }

  private Format format() {
    try {
      return Choices.parse(
          format != null ? format : flatten ? "csv" : "jsonl", Format.class, "--format");
    } catch (InputException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  private void summarize(Totals totals, double seconds) {
    PrintWriter err = main.console().err();
    err.printf(
        Locale.ROOT,
        "Wrote %s in %.1f s. Documents: %,d. Results: %,d, of which %,d have a meaning%s. Failures: %,d.%n",
        out,
        seconds,
        totals.documents(),
        totals.results(),
        totals.answered(),
        totals.irrelevant() == 0
            ? ""
            : String.format(Locale.ROOT, " and %,d are irrelevant", totals.irrelevant()),
        totals.failures());
    if (totals.tooLong() > 0 && !oneSentencePerLine) {
      err.printf(
          Locale.ROOT,
          "Sentences that were too long: %,d. If each line is a sentence, give --one-sentence-per-line.%n",
          totals.tooLong());
    }
    if (totals.failures() > 0) {
      err.println("The failures are listed in " + out.resolve("failures.jsonl") + ".");
    }
  }
}
