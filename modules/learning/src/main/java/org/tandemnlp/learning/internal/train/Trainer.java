package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.Search;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.decode.Chart;
import org.tandemnlp.learning.internal.feature.AdaGrad;
import org.tandemnlp.learning.internal.feature.Weights;
import org.tandemnlp.learning.internal.network.Board;
import org.tandemnlp.learning.internal.network.FreeNetwork;
import org.tandemnlp.learning.internal.network.Layout;
import org.tandemnlp.learning.internal.network.Scorer;
import org.tandemnlp.learning.internal.template.Label;

/**
 * Raises the summed probability of the derivations that give each example its meaning. The gradient
 * is what those derivations expect of each feature, less what all derivations do.
 */
final class Trainer {
  static final int PASSES = 4;

  private static final double RATE = 0.2;
  private static final double DAMPING = 0.5;

  /** A factor whose two expectations differ by less than this is not worth a step. */
  private static final double FAINTEST = 0.01;

  private static final Search RIGHT = new Search(Math.exp(-14), 1e-3, Chart.DEPTH, Chart.WORK);
  private static final Search RIVALS = new Search(Math.exp(-10), 1e-3, Chart.DEPTH, Chart.WORK);
  private static final Search ALL_RIGHT = new Search(0, 1e-3, Chart.DEPTH, Chart.WORK);

  private final Weights weights;
  private final Scorer scorer;
  private final AdaGrad ascent;
  private final Earley right = new Earley();
  private final Earley free = new Earley();
  private final FreeNetwork network;
  private @Nullable Board last;

  /** Starts from some weights, and changes them in place. */
  Trainer(FreeNetwork network, Weights weights) {
    this.network = network;
    this.weights = weights;
    scorer = Scorer.changing(weights, network.templates());
    ascent = new AdaGrad(weights, RATE, DAMPING);
  }

  Weights train(List<Exercise> exercises, long seed, Runnable tick) {
    List<Exercise> order = new ArrayList<>(exercises);
    Random random = new Random(seed);
    for (int pass = 0; pass < PASSES; pass++) {
      Collections.shuffle(order, random);
      for (Exercise exercise : order) {
        practise(exercise);
        tick.run();
      }
    }
    return weights;
  }

  /** An example that the rules cannot derive, or not within the work limit, moves no weight. */
  private void practise(Exercise exercise) {
    Board board = new Board(scorer, exercise.scene(), exercise.seeds(), last);
    last = board;
    Layout rivals = network.over(board, exercise.rivals());
    Factors<Label> factors = board.factors();
    Forest wanted = parse(right, exercise.goal().over(board), RIGHT, ALL_RIGHT);
    Forest offered = wanted == null ? null : parse(free, rivals, RIVALS, Chart.WARY, Chart.WIDE);
    if (wanted == null || offered == null) {
      return;
    }
    double[] counts = new double[factors.size()];
    wanted.addExpectations(counts, 1);
    offered.addExpectations(counts, -1);
    for (int factor = 0; factor < counts.length; factor++) {
      if (Math.abs(counts[factor]) > FAINTEST && factors.hasLabel(factor)) {
        Label label = factors.label(factor);
        label.features(board.scene(), factors.position(factor), ascent.times(counts[factor]));
      }
    }
    ascent.step();
  }

  /** The forest of the first search that finds one. */
  private static @Nullable Forest parse(Earley earley, Layout layout, Search... searches) {
    try {
      for (Search search : searches) {
        Forest forest = layout.parse(earley, search);
        if (Chart.isUsable(forest)) {
          return forest;
        }
      }
      return null;
    } catch (WorkLimitException e) {
      return null;
    }
  }
}
