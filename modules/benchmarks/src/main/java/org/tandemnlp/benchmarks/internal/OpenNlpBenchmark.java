package org.tandemnlp.benchmarks.internal;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One operation has {@link OpenNlp} parse all the sentences of a workload. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class OpenNlpBenchmark {
  @Param("snips")
  public String name;

  private OpenNlp peer;
  private List<String> sentences;

  @Setup
  public void load() throws IOException {
    peer = new OpenNlp(name);
    sentences = Workload.sentences(name);
  }

  @Benchmark
  public void parse(Blackhole results) {
    sentences.forEach(sentence -> results.consume(peer.parse(sentence)));
  }
}
