package org.tandemnlp.workbench.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.pipelines.internal.Evaluation;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;
import org.tandemnlp.pipelines.internal.Parsing;
import org.tandemnlp.workbench.internal.teach.Usefulness;

/**
 * Labels a corpus in the queue's order and at random, and prints the accuracy of each on pairs that
 * neither could choose. modules/benchmarks/queue runs it.
 */
final class QueueRun {
  private static final int SEEDS = 3;
  private static final int POOL = 1_000;
  private static final int TESTED = 1_000;

  /** The numbers of labels at which a model is learned. */
  private static final List<Integer> STEPS = List.of(20, 40, 60, 80, 100, 130, 160, 200, 250, 300);

  private QueueRun() {}

  public static void main(String[] arguments) {
    List<Pair> corpus = Corpus.read(Path.of(arguments[0])).pairs();
    if (corpus.size() < POOL + TESTED) {
      System.err.println("The corpus needs " + (POOL + TESTED) + " pairs.");
      System.exit(1);
    }
    List<double[]> random = new ArrayList<>();
    List<double[]> queued = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      List<Pair> pairs = new ArrayList<>(corpus);
      Collections.shuffle(pairs, new Random(seed));
      random.add(curve(pairs, false));
      queued.add(curve(pairs, true));
    }
    System.out.println("| Labels | At random, % | In the queue's order, % |\n|---|---|---|");
    for (int step = 0; step < STEPS.size(); step++) {
      System.out.printf(
          "| %s | %s | %s |%n", STEPS.get(step), cell(random, step), cell(queued, step));
    }
  }

  private static double[] curve(List<Pair> pairs, boolean ordered) {
    List<Pair> pool = new ArrayList<>(pairs.subList(0, POOL));
    LearningSettings settings = LearningSettings.builder().skipInvalid(true).threads(1).build();
    double[] accuracies = new double[STEPS.size()];
    for (int step = 0; step < STEPS.size(); step++) {
      Corpus labelled = new Corpus(pool.subList(0, STEPS.get(step)));
      try (Parsing parsing =
          new Parsing(
              Learning.inMemory(labelled, settings, Monitor.SILENT), Parsing.Options.DEFAULT)) {
        accuracies[step] =
            Evaluation.test(parsing, pairs.subList(POOL, POOL + TESTED), Progress.NONE).accuracy();
        if (ordered) {
          List<Pair> waiting = pool.subList(STEPS.get(step), POOL);
          Map<Pair, Double> uses = new HashMap<>();
          waiting.forEach(pair -> uses.put(pair, Usefulness.of(parsing.parse(pair.sentence()))));
          waiting.sort(Comparator.comparingDouble(pair -> -uses.getOrDefault(pair, 0.0)));
        }
      }
    }
    return accuracies;
  }

  /** The mean, and then each seed's. */
  private static String cell(List<double[]> curves, int step) {
    return percent(curves.stream().mapToDouble(curve -> curve[step]).average().orElseThrow())
        + IntStream.range(0, SEEDS)
            .mapToObj(seed -> percent(curves.get(seed)[step]))
            .collect(Collectors.joining(", ", " (", ")"));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f", 100 * share);
  }
}
