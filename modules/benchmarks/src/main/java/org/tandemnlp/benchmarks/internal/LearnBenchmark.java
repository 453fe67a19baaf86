package org.tandemnlp.benchmarks.internal;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.Preset;
import org.tandemnlp.pipelines.internal.Recipe;

/** One operation runs the learn aggregate on files in the working folder, as a retraining does. */
@State(Scope.Benchmark)
public class LearnBenchmark {
  @Param("1")
  public int threads;

  @Benchmark
  public void learn() {
    Recipe recipe =
        new Recipe(
            Preset.DEFAULT,
            "en",
            "mrl-grammar",
            "lexicon.tsv",
            List.of(),
            null,
            null,
            null,
            List.of(),
            false,
            Defaults.MAX_SENTENCE_LENGTH,
            threads,
            null);
    Learning.learn(
        Corpus.read(Path.of("train.tsv")), recipe, Path.of("warm.model"), Monitor.SILENT);
  }
}
