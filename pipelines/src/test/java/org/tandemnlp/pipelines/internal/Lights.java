package org.tandemnlp.pipelines.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;

/** A domain so small that a model of it is learned at once. */
public final class Lights {
  public static final Path DESCRIPTORS = Path.of(System.getProperty("tandem.home"), "descriptors");

  private static final String PAIRS =
      """
      sentence\tmeaning
      light the hall\ton(hall)
      light the kitchen\ton(kitchen)
      light the cook's room\ton(pantry)
      darken the hall\toff(hall)
      darken the kitchen\toff(kitchen)
      darken the cook's room\toff(pantry)
      dim the hall to 20\tdim(hall,20)
      dim the kitchen to 35\tdim(kitchen,35)
      dim the hall to 7\tdim(hall,7)
      """;

  private Lights() {}

  static Path corpus(Path folder) throws IOException {
    return Files.writeString(folder.resolve("lights.tsv"), PAIRS);
  }

  static LearningSettings settings(@Nullable Path pipeline) {
    return LearningSettings.builder().threads(1).pipeline(pipeline).build();
  }

  public static Path learn(Path model, @Nullable Path pipeline) throws IOException {
    Learning.learn(
        Corpus.read(corpus(model.getParent())), settings(pipeline), model, Monitor.SILENT);
    return model;
  }
}
