package org.tandemnlp.learning.internal.align;

import java.util.Arrays;

/**
 * Where a word's target lies: a weight for each distance from an origin, normalized over the
 * targets that there are. A few hundred examples cannot fill a table by lengths and positions.
 *
 * <p>Since the normalizer differs from place to place, relative frequency would not maximize the
 * likelihood. Each weight is instead scaled by how often its distance was taken over how often it
 * was expected to be, a minorize-maximize step that never lowers the likelihood.
 */
final class Distortion {
  /** The chance that a word has no target. It is fixed, so that all three models start alike. */
  static final double UNALIGNED = 0.2;

  /** Longer distances share the weight of this one. */
  private static final int FARTHEST = 7;

  /** Keeps every normalizer above zero. */
  private static final double LEAST_WEIGHT = 1e-12;

  private final double[] weights = new double[2 * FARTHEST + 1];
  private final double[] taken = new double[weights.length];
  private final double[] expected = new double[weights.length];

  Distortion() {
    Arrays.fill(weights, 1);
  }

  /** Writes the chance of each target, as seen from an origin. */
  void chances(int origin, double[] chances) {
    double total = 0;
    for (int target = 0; target < chances.length; target++) {
      chances[target] = weights[bucket(target - origin)];
      total += chances[target];
    }
    for (int target = 0; target < chances.length; target++) {
      chances[target] *= (1 - UNALIGNED) / total;
    }
  }

  /** Notes how often each target was taken from an origin, given its {@link #chances}. */
  void count(int origin, double[] chances, double[] shares) {
    double total = 0;
    for (int target = 0; target < chances.length; target++) {
      total += shares[target];
    }
    for (int target = 0; target < chances.length; target++) {
      taken[bucket(target - origin)] += shares[target];
      expected[bucket(target - origin)] += total * chances[target] / (1 - UNALIGNED);
    }
  }

  /** Moves the weights towards the counts, and clears them. */
  void maximize() {
    for (int i = 0; i < weights.length; i++) {
      if (expected[i] > 0) {
        weights[i] = Math.max(LEAST_WEIGHT, weights[i] * taken[i] / expected[i]);
      }
    }
    Arrays.fill(taken, 0);
    Arrays.fill(expected, 0);
  }

  private static int bucket(int distance) {
    return FARTHEST + Math.max(-FARTHEST, Math.min(FARTHEST, distance));
  }
}
