package org.tandemnlp.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.workbench.internal.server.Server;
import org.tandemnlp.workbench.internal.serving.Served;
import org.tandemnlp.workbench.internal.teach.CorpusFile;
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
      "With --corpus, the page can add examples to that file and retrain. Retraining keeps the model's grammar, lexicon, rules and language, unless learn's options give others."
    },
    footer = {
      "%nExamples:",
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
    boolean teaches = corpus != null && Server.isLoopback(host);
    Path stages = pipeline.open();
    LoadedModel loaded = model.load(command, console);
    AtomicReference<Served> current =
        new AtomicReference<>(new Served(withNames(loaded), length.words, stages));
    Teacher teacher = null;
    List<Pair> known =
        model.example == null ? List.of() : Examples.atHome().corpus(model.example).pairs();
    if (corpus != null && teaches) {
      Inheritance.complete(learning, corpus, loaded);
      LearningSettings settings = learning.settings(command, corpus, length, stages);
      if (out != null) {
        Outputs.check(out, corpus.file, settings.grammar(), settings.lexicon(), settings.rules());
      }
      CorpusFile file =
          new CorpusFile(Path.of(corpus.file), corpus.options(loaded.language()), corpus.now);
      teacher = new Teacher(file, settings, out, current);
      known = file.read().pairs();
    } else if (corpus != null) {
      console.err().println("Teaching is off, since " + host + " is not a loopback address.");
    }
    String name =
        model.model == null
            ? Objects.requireNonNull(model.example)
            : LoadedModel.nameOf(model.model);
    Server.Settings serving =
        new Server.Settings(
            host, port, name, samples(known), fault -> Main.failure(fault, console));
    try (Server server = new Server(serving, current::get, teacher)) {
      // A server ends by a signal.
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    server.close();
                    Objects.requireNonNull(current.get()).close();
                  }));
      console.out().println(server.url());
      console.out().flush();
      console.err().println("Serving " + name + ". Press Ctrl-C to stop.");
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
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
    if (corpus != null && (corpus.irrelevant != null || !corpus.layers.isEmpty())) {
      throw new ParameterException(
          command.commandLine(),
          "Retraining reads one table, so --irrelevant and --layer do not apply. Give a sentence that means nothing the meaning -.");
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
