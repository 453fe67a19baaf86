package org.tandemnlp.benchmarks.internal;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;

/** One operation runs the learn aggregate on files in the working folder, as a retraining does. */
@State(Scope.Benchmark)
public class LearnBenchmark {
  @Param("1")
  public int threads;

  @Benchmark
  public void learn() {
    LearningSettings settings =
        LearningSettings.builder()
            .grammar("mrl-grammar")
            .lexicon("lexicon.tsv")
            .threads(threads)
            .build();
    Learning.learn(
        Corpus.read(Path.of("train.tsv")), settings, Path.of("warm.model"), Monitor.SILENT);
  }
}
