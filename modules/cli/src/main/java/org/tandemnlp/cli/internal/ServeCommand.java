package org.tandemnlp.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.workbench.internal.corpus.CorpusFile;
import org.tandemnlp.workbench.internal.server.Server;
import org.tandemnlp.workbench.internal.serving.Served;
import org.tandemnlp.workbench.internal.teach.Plan;
import org.tandemnlp.workbench.internal.teach.Teacher;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The serve command. */
@Command(
    name = "serve",
    description = {
      "Open a workbench in the browser, and an HTTP API for other programs.",
      "With --corpus, the page labels and edits that file, which may be new or a list of bare sentences, and a model is learned as you go. Retraining keeps a given model's grammar, lexicon, rules and language, unless learn's options give others."
    },
    footer = {
      "%nExamples:",
      "  tandem serve --corpus sentences.txt --out my.model",
      "  tandem serve --example coach",
      "  tandem serve --model my.model --corpus pairs.tsv --out my.model"
    })
final class ServeCommand implements Runnable {
  private static final int SAMPLES = 4;

  @ParentCommand Main main;
  @Spec CommandSpec command;
  @Mixin ModelOptions model;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: 8080. With 0, any that is free.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen (default: 127.0.0.1). Teaching works only on loopback.")
  String host = "127.0.0.1";

  @Option(names = "--out", paramLabel = "MODEL", description = "Save each retrained model here.")
  @Nullable Path out;

  /** As a group, since here the corpus may be left out. */
  @ArgGroup(exclusive = false)
  @Nullable CorpusOptions corpus;

  @Mixin LearningOptions learning;
  @Mixin LengthOption length;
  @Mixin PipelineOptions pipeline;

  @Override
  public void run() {
    checkCall();
    Console console = main.console();
    Path stages = pipeline.open();
    AtomicReference<@Nullable Served> current = new AtomicReference<>();
    if (hasModel()) {
      LoadedModel loaded = model.load(command, console);
      current.set(new Served(withNames(loaded), length.words, stages));
      if (corpus != null) {
        Inheritance.complete(learning, corpus, loaded);
      }
    }
    if (corpus != null && !Server.isLoopback(host)) {
      console.err().println("Teaching is off, since " + host + " is not a loopback address.");
    }
    try (Teacher teacher =
            corpus != null && Server.isLoopback(host) ? teacher(corpus, stages, current) : null;
        Server server = new Server(settings(teacher), current::get, teacher)) {
      // A server ends by a signal.
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server, current)));
      console.out().println(server.url());
      console.out().flush();
      console.err().println("Serving " + name() + ". Press Ctrl-C to stop.");
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void stop(Server server, AtomicReference<@Nullable Served> current) {
    server.close();
    Optional.ofNullable(current.get()).ifPresent(Served::close);
  }

  private boolean hasModel() {
    return model.model != null || model.example != null;
  }

  private String name() {
    return model.example != null
        ? model.example
        : LoadedModel.nameOf(
            model.model != null ? model.model : Objects.requireNonNull(corpus).file);
  }

  private Teacher teacher(
      CorpusOptions source, @Nullable Path stages, AtomicReference<@Nullable Served> current) {
    LearningSettings settings = learning.settings(command, source, length, stages);
    Path file = Path.of(source.file);
    if (out != null) {
      Outputs.check(
          out,
          source.file,
          source.irrelevant,
          settings.grammar(),
          settings.lexicon(),
          settings.rules(),
          settings.vectors());
      if (out.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
        throw new ParameterException(
            command.commandLine(), "--corpus and --out name the same file.");
      }
    }
    if (!Files.exists(file)) {
      AtomicFile.checkWritable(file);
      main.console().err().println(file + " is new. It will be written with its first sentence.");
    }
    Corpus.Options options = source.options(source.language());
    List<Pair> irrelevant =
        source.irrelevant == null
            ? List.of()
            : new Corpus(List.of())
                .withIrrelevant(TextFile.lines(source.irrelevant, options.encoding()))
                .at(source.now)
                .pairs();
    return new Teacher(
        new CorpusFile(file, options, source.layers),
        new Plan(settings, out, source.now, irrelevant, this::report),
        current);
  }

  private Server.Settings settings(@Nullable Teacher teacher) {
    List<Pair> known =
        model.example == null ? List.of() : Examples.atHome().corpus(model.example).pairs();
    return new Server.Settings(
        host,
        port,
        name(),
        corpus == null ? "" : corpus.language(),
        () -> samples(teacher == null ? known : teacher.snapshot().labelled()),
        this::report);
  }

  private void report(Throwable fault) {
    Main.failure(fault, main.console());
  }

  /** With a corpus the lexicon is also that of retraining, where it may bring new types. */
  private LoadedModel withNames(LoadedModel loaded) {
    try {
      return loaded.withNames(learning.meanings.lexicon);
    } catch (InputException e) {
      if (corpus == null) {
        throw e;
      }
      main.console().err().println("The model cannot take the lexicon until it is retrained.");
      return loaded;
    }
  }

  private void checkCall() {
    if (port < 0 || port > 65_535) {
      throw new ParameterException(command.commandLine(), "--port must be from 0 to 65535.");
    }
    List<String> needless = LearningOptions.given(command, "--out");
    needless.remove("--lexicon");
    if (!hasModel() && (corpus == null || !Server.isLoopback(host))) {
      throw new ParameterException(
          command.commandLine(),
          corpus == null
              ? "Give --corpus to label sentences, or --model or --example to serve a model."
              : "Teaching works only on loopback. Leave out --host, or give --model.");
    }
    if (corpus == null && !needless.isEmpty()) {
      throw new ParameterException(
          command.commandLine(),
          "Give --corpus with " + String.join(", ", needless) + ": only retraining uses that.");
    }
  }

  private static List<String> samples(List<Pair> pairs) {
    return IntStream.range(0, Math.min(SAMPLES, pairs.size()))
        .mapToObj(i -> pairs.get(i * pairs.size() / Math.min(SAMPLES, pairs.size())).sentence())
        .toList();
  }
}
