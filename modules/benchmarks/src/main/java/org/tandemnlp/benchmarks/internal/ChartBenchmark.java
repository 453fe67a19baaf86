package org.tandemnlp.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.tandemnlp.learning.internal.model.JoshuaGrammar;

/** Our chart and Joshua's, on one exported grammar. It refuses to run unless their scores agree. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class ChartBenchmark {
  /** Joshua adds its scores as floats. */
  private static final double TOLERANCE = 1e-3;

  @Param("geoquery-gaps")
  public String name;

  private List<List<String>> sentences;
  private OurChart ours;
  private JoshuaChart theirs;

  @Setup
  public void load() throws IOException {
    Workload workload = Workload.named(name);
    List<String> grammar = new ArrayList<>();
    JoshuaGrammar.write(workload.parsing().model().model(), workload.utterances(), grammar::add);
    ours = new OurChart(grammar);
    theirs = new JoshuaChart(Files.write(Path.of(name + ".grammar"), grammar));
    sentences =
        workload.utterances().stream()
            .map(u -> u.words().stream().map(word -> JoshuaGrammar.word(word.stem())).toList())
            .toList();
    int parsed = 0;
    for (List<String> sentence : sentences) {
      double our = ours.bestScore(sentence);
      double their = theirs.bestScore(sentence);
      if (Double.compare(our, their) != 0 && Math.abs(our - their) > TOLERANCE) {
        throw new IllegalStateException(sentence + " scores " + our + ", and in Joshua " + their);
      }
      parsed += Double.isFinite(our) ? 1 : 0;
    }
    Files.writeString(
        Path.of(name + ".agreement"),
        "%d rules; equal best scores on all %d sentences, of which %d have a parse"
            .formatted(grammar.size(), sentences.size(), parsed));
  }

  @Benchmark
  public void tandem(Blackhole scores) {
    sentences.forEach(sentence -> scores.consume(ours.bestScore(sentence)));
  }

  @Benchmark
  public void joshua(Blackhole scores) {
    sentences.forEach(sentence -> scores.consume(theirs.bestScore(sentence)));
  }
}
