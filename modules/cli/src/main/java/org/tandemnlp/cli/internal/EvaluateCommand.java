package org.tandemnlp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.pipelines.internal.Evaluation;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.pipelines.internal.Parsing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The evaluate command. */
@Command(
    name = "evaluate",
    description = "Test a model on a corpus, or cross-validate on one.",
    footer = {
      "%nExamples:",
      "  tandem evaluate --model my.model --corpus test.tsv --errors errors.tsv",
      "  tandem evaluate --corpus pairs.tsv --folds 5 --curve"
    })
final class EvaluateCommand implements Runnable {
  enum Format {
    TEXT,
    JSON
  }

  @ParentCommand Main main;
  @Spec CommandSpec command;

  @Option(names = "--model", paramLabel = "MODEL", description = "The model to test.")
  @Nullable String model;

  @Option(
      names = "--folds",
      paramLabel = "K",
      converter = Converters.Positive.class,
      description = "Cross-validate on K folds, or on those of the corpus's fold column.")
  @Nullable Integer folds;

  @Option(
      names = "--curve",
      description = "Also learn from an eighth, a quarter and a half of the examples.")
  boolean curve;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  Format format = Format.TEXT;

  @Option(
      names = "--errors",
      paramLabel = "FILE",
      description = "Write the examples that went wrong, as TSV.")
  @Nullable Path errors;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page with the scores, the curves and the errors. Implies --curve.")
  @Nullable Path page;

  @Option(
      names = "--min-confidence",
      paramLabel = "P",
      converter = Converters.Share.class,
      description = "Withhold meanings with a confidence below P, from 0 to 1.")
  double minConfidence = Parsing.Options.MODELS_OWN;

  @Mixin CorpusOptions corpus;
  @Mixin LearningOptions learning;
  @Mixin LengthOption length;
  @Mixin PipelineOptions pipeline;

  @Override
  public void run() {
    for (Path output : Stream.of(errors, page).filter(Objects::nonNull).toList()) {
      Outputs.check(
          output,
          corpus.file,
          corpus.irrelevant,
          model,
          learning.grammar,
          learning.meanings.lexicon,
          learning.rules,
          learning.vectors);
    }
    if (errors != null
        && page != null
        && AtomicFile.target(errors).equals(AtomicFile.target(page))) {
      throw wrongCall("--errors and --report name the same file.");
    }
    Parsing.Options options = new Parsing.Options(1, minConfidence, length.words, false);
    Report report;
    try (ProgressBar bar = new ProgressBar(main.console(), "Evaluating")) {
      report = model != null ? test(model, options, bar) : crossValidate(options, bar);
    }
    main.console().out().println(format == Format.JSON ? report.json() : report.text());
    if (errors != null) {
      AtomicFile.write(errors, report.errors().getBytes(UTF_8));
    }
    if (page != null) {
      AtomicFile.write(
          page, report.html(new File(corpus.file).getName(), settings()).getBytes(UTF_8));
    }
  }

  /** The options that bear on the scores. A page may be passed on, so it names no folder. */
  private Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
      boolean isFile = option.paramLabel().matches("FILE.*|PATH|MODEL");
      settings.put(
          option.longestName(),
          option.originalStringValues().stream()
              .map(value -> isFile ? new File(value).getName() : value)
              .collect(Collectors.joining(", ")));
    }
    settings.keySet().removeAll(List.of("--report", "--errors", "--format", "--threads"));
    if (model == null) {
      settings.putIfAbsent("--language", corpus.language());
      if (learning.grammar == null) {
        settings.put("--grammar", "inferred");
      }
      settings.putIfAbsent("--preset", Choices.spell(learning.preset));
    }
    settings.putIfAbsent("--min-confidence", "the model's");
    settings.put("version", new Main.Version().getVersion()[0]);
    return settings;
  }

  private Report test(String location, Parsing.Options options, ProgressBar bar) {
    List<String> needless = LearningOptions.given(command, "--folds", "--curve");
    needless.remove("--skip-invalid");
    if (!needless.isEmpty()) {
      throw wrongCall(
          String.join(", ", needless) + " cannot go with --model, which is already learned.");
    }
    Path stages = pipeline.open();
    LoadedModel loaded = LoadedModel.at(location);
    try (Parsing parsing = new Parsing(loaded, options, stages)) {
      return new Report(
          Evaluation.test(
              parsing,
              corpus.read(loaded.language(), learning.meanings.skipInvalid, main.console()).pairs(),
              bar),
          List.of(),
          loaded.model().language(),
          "A test of the model " + LoadedModel.nameOf(location) + ".");
    }
  }

  private Report crossValidate(Parsing.Options options, ProgressBar bar) {
    if (folds != null && folds < 2) {
      throw wrongCall("--folds must be at least 2.");
    }
    LearningSettings settings = learning.settings(command, corpus, length, pipeline.open());
    Corpus pairs = corpus.read(corpus.language(), learning.meanings.skipInvalid, main.console());
    if (folds == null && !pairs.hasFolds()) {
      throw wrongCall("Give --model, or --folds, since the corpus has no fold column.");
    }
    Evaluation evaluation =
        new Evaluation(pairs, folds == null ? 0 : folds, settings, options, bar.monitor());
    if (folds != null && folds != evaluation.folds()) {
      main.console()
          .err()
          .println(
              "Using the "
                  + evaluation.folds()
                  + " folds of the corpus's fold column, not "
                  + folds
                  + ".");
    }
    boolean withCurve = curve || page != null;
    List<Evaluation.Point> points = evaluation.crossValidate(withCurve);
    return new Report(
        points.get(points.size() - 1).scores(),
        withCurve ? points : List.of(),
        evaluation.language(),
        "Cross-validation on "
            + evaluation.folds()
            + " folds: each example was parsed by a model that had not seen it.");
  }

  private ParameterException wrongCall(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
