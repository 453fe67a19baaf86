package org.tandemnlp.pipelines.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.LexiconFilter;
import org.tandemnlp.annotators.MrlParser;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.TrainingSet;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.Language;

/** Runs the learn aggregate on a corpus. */
public final class Learning {
  private Learning() {}

  public static void learn(Corpus corpus, LearningSettings settings, Path model, Monitor monitor) {
    run(corpus, settings, model, monitor);
  }

  /** With no model to write, it stops once the meanings are read. */
  private static JCas run(
      Corpus corpus, LearningSettings settings, @Nullable Path model, Monitor monitor) {
    Path file = settings.pipeline();
    if (file == null) {
      Corpus usable = Screening.of(corpus, settings, monitor);
      AnalysisEngineDescription stages =
          model == null
              ? Engine.chain(Aggregates.upToMeanings(settings, corpus.names()))
              : Aggregates.learn(settings, corpus.names(), model);
      return run(new Engine(stages), jcas -> usable.fill(jcas, settings.language()), monitor);
    }
    Descriptor pipeline = OwnPipeline.learn(file, settings, model);
    if (!corpus.names().entries().isEmpty()) {
      pipeline.set(
          LexiconFilter.class,
          LexiconFilter.PARAM_ENTRIES,
          corpus.names().lines().toArray(String[]::new));
    }
    return run(
        new Engine(pipeline.description(), file.toString(), List.of()),
        jcas -> {
          corpus.fill(jcas, settings.language());
          pipeline.foreignBefore(MrlParser.class).forEach(stage -> stage.addTo(jcas));
        },
        monitor);
  }

  private static JCas run(Engine engine, Consumer<JCas> corpus, Monitor monitor) {
    List<JCas> done = new ArrayList<>();
    try (engine) {
      monitor.watch(
          () -> {
            done.add(engine.run(corpus));
            engine.complete();
          });
    }
    return done.get(0);
  }

  /** Learns a model that is not to be kept. */
  public static LoadedModel inMemory(Corpus corpus, LearningSettings settings, Monitor monitor) {
    try {
      Path file = Files.createTempFile("tandem", ".model");
      try {
        learn(corpus, settings, file, monitor);
        return LoadedModel.at(file.toString());
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot write a temporary file: "
              + e.getMessage()
              + ". Check the folder that java.io.tmpdir names.",
          e);
    }
  }

  /** Goes only as far as reading the meanings, and gives their language. */
  public static Language check(Corpus corpus, LearningSettings settings, Monitor monitor) {
    return new TrainingSet(run(corpus, settings, null, monitor), "Tandem").values().language();
  }
}
