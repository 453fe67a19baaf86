package org.tandemnlp.benchmarks.internal;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.tandemnlp.learning.internal.decode.Decoder;

/** One operation parses all the sentences of a workload. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class ParseBenchmark {
  @Param("geoquery")
  public String name;

  private Workload workload;

  @Setup
  public void load() {
    workload = Workload.named(name);
  }

  /** From words and mentions to the best meaning with its confidence. */
  @Benchmark
  public void decoder(Blackhole results) {
    Decoder decoder = workload.parsing().model().decoder();
    workload.utterances().forEach(words -> results.consume(decoder.decode(words, 1, false)));
  }

  /** From a string, through every annotator, to the result that {@code Tandem.parse} gives. */
  @Benchmark
  public void aggregate(Blackhole results) {
    workload.sentences().forEach(sentence -> results.consume(workload.parsing().parse(sentence)));
  }
}
