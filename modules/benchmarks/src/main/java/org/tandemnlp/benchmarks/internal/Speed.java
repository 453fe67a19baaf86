package org.tandemnlp.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.decode.Decoder;
import org.tandemnlp.learning.internal.decode.Result;

/** Runs one group of warm benchmarks in a folder that the speed script has filled. */
public final class Speed {
  private static final int WARM_UP_SECONDS = 12;
  private static final int SECONDS = 3;
  private static final int ROUNDS = 3;
  private static final List<Integer> LENGTHS = List.of(5, 10, 20, 40, 60, 80, 100);
  private static final int SAMPLES = 20;

  private record Run(String benchmark, String name, int threads) {
    @Override
    public String toString() {
      return benchmark + " on " + name + ", threads: " + threads;
    }
  }

  private Speed() {}

  public static void main(String[] arguments) throws IOException, RunnerException {
    switch (arguments[0]) {
      case "opennlp" -> openNlp(arguments[1]);
      case "threads" -> threads(arguments[1]);
      case "joshua" -> joshua(arguments[1]);

      case "length" -> length();
      default -> throw new IllegalArgumentException("No such group: " + arguments[0]);
    }
  }

  private static void openNlp(String name) throws RunnerException {
    double[] rates =
        rates(
            new Run("ParseBenchmark.aggregate", name, 1),
            new Run("OpenNlpBenchmark.parse", name, 1));
    print(
        "parsing %s: %.0f sentences a second, OpenNLP %.0f: %.2f times as long",
        name, rates[0], rates[1], rates[1] / rates[0]);
  }

  private static void threads(String name) throws RunnerException {
    double[] rates =
        rates(
            new Run("ParseBenchmark.decoder", name, 1),
            new Run("ParseBenchmark.aggregate", name, 1),
            new Run("ParseBenchmark.aggregate", name, 2));
    print(
        "%s: sentences a second: the decoder %.0f, the aggregate %.0f, on two threads %.0f",
        name, rates[0], rates[1], rates[2]);
  }

  private static void joshua(String name) throws IOException, RunnerException {
    double[] rates =
        rates(new Run("ChartBenchmark.tandem", name, 1), new Run("ChartBenchmark.joshua", name, 1));
    double ours = rates[0];
    double theirs = rates[1];
    print("%s: %s", name, Files.readString(Path.of(name + ".agreement")));
    print(
        "%s: %.0f sentences a second, Joshua %.0f: %.1f times", name, ours, theirs, ours / theirs);
  }

  /** The median of each run's rates. The runs take turns, so that a slow spell falls on all. */
  private static double[] rates(Run... runs) throws RunnerException {
    double[][] rates = new double[runs.length][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < runs.length; i++) {
        rates[i][round] = rate(runs[i]);
      }
    }
    double[] medians = new double[runs.length];
    for (int i = 0; i < runs.length; i++) {
      medians[i] = median(rates[i]);
      print("  %s: %.0f to %.0f a second", runs[i], rates[i][0], rates[i][ROUNDS - 1]);
    }
    return medians;
  }

  /** Leaves the values sorted. */
  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  /** Sentences a second. */
  private static double rate(Run run) throws RunnerException {
    // Each run gets a new JVM, with the options of this one.
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(run.benchmark)
            .param("name", run.name)
            .threads(run.threads)
            .mode(Mode.Throughput)
            .timeUnit(TimeUnit.SECONDS)
            .warmupIterations(WARM_UP_SECONDS)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(SECONDS)
            .measurementTime(TimeValue.seconds(1))
            .forks(1)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    return Workload.sentences(run.name).size()
        * new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }

  /** Runs clang's sentences together and cuts them to length. It shows the worst case too. */
  private static void length() {
    Workload workload = Workload.named("clang");
    Decoder decoder = workload.parsing().model().decoder();
    for (int round = 0; round < 200; round++) {
      workload.utterances().forEach(words -> decoder.decode(words, 1, false));
    }
    print("| Words | Median, ms | Slowest, ms | Past the work limit |%n|---|---|---|---|");
    for (int length : LENGTHS) {
      double[] times = new double[SAMPLES];
      int refused = 0;
      for (int sample = 0; sample < SAMPLES; sample++) {
        Utterance words = cut(workload, sample, length);
        long start = System.nanoTime();
        refused += decoder.decode(words, 1, false).status() == Result.Status.WORK_LIMIT ? 1 : 0;
        times[sample] = (System.nanoTime() - start) / 1e6;
      }
      double median = median(times);
      print(
          "| %d | %.2f | %.1f | %d of %d |", length, median, times[SAMPLES - 1], refused, SAMPLES);
    }
  }

  private static Utterance cut(Workload workload, int first, int length) {
    List<String> sentences = workload.sentences();
    StringBuilder text = new StringBuilder();
    for (int next = first; ; next++) {
      text.append(sentences.get(next % sentences.size())).append(" and ");
      Utterance all = workload.parsing().utterance(text.toString());
      if (all.length() >= length) {
        return workload.parsing().utterance(text.substring(0, all.words().get(length - 1).end()));
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
