package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.chart.internal.Search;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.decode.Chart;
import org.tandemnlp.learning.internal.feature.AdaGrad;
import org.tandemnlp.learning.internal.feature.T;
import org.tandemnlp.learning.internal.feature.Weights;
import org.tandemnlp.learning.internal.network.Board;
import org.tandemnlp.learning.internal.network.FreeNetwork;
import org.tandemnlp.learning.internal.network.GoalNetwork;
import org.tandemnlp.learning.internal.network.Scorer;
import org.tandemnlp.learning.internal.template.Label;
import org.tandemnlp.learning.internal.template.Templates;

/**
 * Raises the summed probability of the derivations that give each example its meaning. The gradient
 * is what those derivations expect of each feature, less what all derivations do.
 */
public final class Trainer {
  static final int PASSES = T.i("passes", 4);
  private static final double FAINTEST = T.d("faint", 0.01);
  private static final Search GOAL =
      new Search(Math.exp(-T.d("gbeam", 25)), Chart.DEPTH, Chart.WORK);
  private static final Search FREE =
      new Search(Math.exp(-T.d("tbeam", 8)), Chart.DEPTH, Chart.WORK);
  public static int unreachable;

  private final Weights weights;
  private final Scorer scorer;
  private final AdaGrad ascent;
  private final Earley right = new Earley();
  private final Earley free = new Earley();
  private final Network all = new Network();
  private @Nullable Board last;

  /** Starts from some weights, and changes them in place. */
  Trainer(Templates templates, Weights weights) {
    this.weights = weights;
    scorer = Scorer.changing(weights, templates);
    ascent = new AdaGrad(weights, T.d("rate", 0.2), T.d("damp", 0.5), T.d("decay", 0));
  }

  Weights train(List<Exercise> exercises, long seed, Runnable tick) {
    List<Exercise> order = new ArrayList<>(exercises);
    Random random = new Random(seed);
    for (int pass = 0; pass < PASSES; pass++) {
      Collections.shuffle(order, random);
      for (Exercise exercise : order) {
        if (!practise(exercise) && pass == PASSES - 1) {
          unreachable++;
          if (T.b("showun", 0)) {
            System.out.println(
                "UNREACHABLE " + exercise.scene().utterance().text() + "\n   " + exercise.answer());
          }
        }
        tick.run();
      }
    }
    return weights;
  }

  private boolean practise(Exercise exercise) {
    Board board = new Board(scorer, exercise.scene(), exercise.seeds(), last);
    last = board;
    FreeNetwork.fill(all, board, exercise.rivals());
    Network goal = GoalNetwork.of(board, exercise.goal());
    Factors<Label> factors = board.factors();
    double[] counts = new double[factors.size()];
    try {
      Forest wanted = right.parse(goal, factors, GOAL);
      if (wanted.isEmpty()) {
        wanted = right.parse(goal, factors, Search.exhaustive(Chart.DEPTH, Chart.WORK));
      }
      if (wanted.isEmpty()) {
        return false;
      }
      Forest offered = free.parse(all, factors, FREE);
      if (offered.isEmpty()) {
        offered = free.parse(all, factors, GOAL);
      }
      if (offered.isEmpty()) {
        return false;
      }
      wanted.addExpectations(counts, 1);
      offered.addExpectations(counts, -1);
    } catch (WorkLimitException e) {
      return false;
    }
    for (int factor = 0; factor < counts.length; factor++) {
      if (Math.abs(counts[factor]) > FAINTEST && factors.hasLabel(factor)) {
        factors
            .label(factor)
            .features(board.scene(), factors.position(factor), ascent.times(counts[factor]));
      }
    }
    ascent.step();
    return true;
  }
}
