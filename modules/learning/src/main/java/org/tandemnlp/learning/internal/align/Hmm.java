package org.tandemnlp.learning.internal.align;

import java.util.Arrays;

/**
 * The HMM model (Vogel et al. 1996), by the forward-backward algorithm.
 *
 * <p>State zero means that no word is aligned yet, and state t + 1 that the last aligned word went
 * to target t. A word with no target leaves the state as it is.
 */
final class Hmm implements Expectation {
  @Override
  public double expect(Grid grid, Translations translations, Distortion distortion) {
    int states = grid.targets + 1;
    double[][] chances = new double[states][grid.targets];
    for (int state = 0; state < states; state++) {
      distortion.chances(state - 1, chances[state]);
    }
    double[][] emissions = new double[grid.rows][states];
    for (int row = 0; row < grid.rows; row++) {
      for (int column = 0; column < states; column++) {
        emissions[row][column] = translations.probability(grid.cells[grid.at(row, column)]);
      }
    }
    double[][] forward = new double[grid.rows + 1][states];
    double logLikelihood = forward(chances, emissions, forward);
    double[][] jumps = backward(chances, emissions, forward, grid);
    for (int state = 0; state < states; state++) {
      distortion.count(state - 1, chances[state], jumps[state]);
    }
    return logLikelihood;
  }

  /** Scales each row of emissions so that the forward weights sum to one, and cannot underflow. */
  private static double forward(double[][] chances, double[][] emissions, double[][] forward) {
    int targets = chances.length - 1;
    double logLikelihood = 0;
    forward[0][0] = 1;
    for (int row = 0; row < emissions.length; row++) {
      double[] emission = emissions[row];
      double[] next = forward[row + 1];
      for (int state = 0; state <= targets; state++) {
        double before = forward[row][state];
        next[state] += before * Distortion.UNALIGNED * emission[targets];
        for (int target = 0; target < targets; target++) {
          next[target + 1] += before * chances[state][target] * emission[target];
        }
      }
      double total = 0;
      for (double weight : next) {
        total += weight;
      }
      for (int i = 0; i <= targets; i++) {
        next[i] /= total;
        emission[i] /= total;
      }
      logLikelihood += Math.log(total);
    }
    return logLikelihood;
  }

  /** Fills the posteriors, and returns how often each state is expected to go to each target. */
  private static double[][] backward(
      double[][] chances, double[][] emissions, double[][] forward, Grid grid) {
    int targets = grid.targets;
    double[][] jumps = new double[targets + 1][targets];
    double[] after = new double[targets + 1];
    Arrays.fill(after, 1);
    Arrays.fill(grid.posteriors, 0);
    for (int row = grid.rows - 1; row >= 0; row--) {
      double[] backward = new double[targets + 1];
      for (int state = 0; state <= targets; state++) {
        double before = forward[row][state];
        backward[state] = Distortion.UNALIGNED * emissions[row][targets] * after[state];
        grid.posteriors[grid.at(row, targets)] += before * backward[state];
        for (int target = 0; target < targets; target++) {
          double onward = chances[state][target] * emissions[row][target] * after[target + 1];
          backward[state] += onward;
          jumps[state][target] += before * onward;
          grid.posteriors[grid.at(row, target)] += before * onward;
        }
      }
      after = backward;
    }
    return jumps;
  }
}
