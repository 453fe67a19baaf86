package org.tandemnlp.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The learn command. */
@Command(
    name = "learn",
    description = "Learn a model from sentences and their meanings.",
    footer = {
      "%nExamples:",
      "  tandem learn --corpus pairs.tsv --out my.model",
      "  tandem learn --corpus examples/coach/corpus.tsv --grammar examples/coach/clang.g4 \\",
      "      --unordered and --unordered or --out coach.model"
    })
final class LearnCommand implements Runnable {
  @ParentCommand Main main;
  @Spec CommandSpec command;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL",
      description = "The file to write.")
  Path out;

  @Mixin CorpusOptions corpus;
  @Mixin LearningOptions learning;
  @Mixin LengthOption length;
  @Mixin PipelineOptions pipeline;

  @Override
  public void run() {
    LearningSettings settings = learning.settings(command, corpus, length, pipeline.open());
    Outputs.check(
        out,
        corpus.file,
        corpus.irrelevant,
        settings.grammar(),
        settings.lexicon(),
        settings.rules(),
        settings.vectors());
    long start = System.nanoTime();
    List<String> notes = new ArrayList<>();
    try (ProgressBar bar = new ProgressBar(main.console(), "Learning")) {
      Learning.learn(
          corpus.read(corpus.language(), learning.meanings.skipInvalid, main.console()),
          settings,
          out,
          bar.monitor(notes::add));
    }
    notes.forEach(main.console().err()::println);
    main.console()
        .err()
        .printf(Locale.ROOT, "Learned %s in %.1f s.%n", out, (System.nanoTime() - start) / 1e9);
  }
}
