package org.tandemnlp.pipelines.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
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

  public static void learn(Corpus corpus, Recipe recipe, Path model, Monitor monitor) {
    try (Engine engine = new Engine(Aggregates.learn(recipe, model))) {
      monitor.watch(() -> engine.run(jcas -> corpus.fill(jcas, recipe.language())));
    }
  }

  /** Learns a model that is not to be kept. */
  static LoadedModel inMemory(Corpus corpus, Recipe recipe, Monitor monitor) {
    try {
      Path file = Files.createTempFile("tandem", ".model");
      try {
        learn(corpus, recipe, file, monitor);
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
  public static Language check(Corpus corpus, Recipe recipe, Monitor monitor) {
    List<JCas> read = new ArrayList<>();
    try (Engine engine = new Engine(Engine.chain(Aggregates.reading(recipe)))) {
      monitor.watch(() -> read.add(engine.run(jcas -> corpus.fill(jcas, recipe.language()))));
      return new TrainingSet(read.get(0), "Tandem").values().language();
    }
  }
}
