package org.tandemnlp.learning.internal.align;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.chart.internal.Signature;

/** The probability of a stem given a target. Each pair that ever meets has a numbered cell. */
final class Translations {
  /** The cell of a pair that cannot be aligned. */
  static final int NEVER = 0;

  /** The cell of a mention and its anchor. */
  static final int ALWAYS = 1;

  private static final int FIXED = 2;

  private final Map<String, Integer> stems = new HashMap<>();
  private final Map<String, Integer> targets = new HashMap<>();
  private final Map<Long, Integer> cells = new HashMap<>();
  private final Ints targetOfCell = new Ints();
  private double[] probabilities = {};
  private double[] counts = {};

  int stem(String stem) {
    return stems.computeIfAbsent(stem, unused -> stems.size());
  }

  int target(String label) {
    return targets.computeIfAbsent(label, unused -> targets.size());
  }

  int cell(int stem, int target) {
    // Unmixed, the two halves of the key would cancel in its hash code.
    return cells.computeIfAbsent(
        Signature.mix((long) stem << 32 | target),
        unused -> {
          targetOfCell.add(target);
          return FIXED + cells.size();
        });
  }

  /** Makes every stem as likely as any other. No cell may be added afterwards. */
  void startUniform() {
    counts = new double[FIXED + cells.size()];
    probabilities = new double[counts.length];
    Arrays.fill(probabilities, 1.0 / Math.max(1, stems.size()));
    probabilities[NEVER] = 0;
    probabilities[ALWAYS] = 1;
  }

  double probability(int cell) {
    return probabilities[cell];
  }

  void count(int cell, double share) {
    counts[cell] += share;
  }

  /** Turns the counts into probabilities, and clears them. */
  void maximize() {
    double[] totals = new double[targets.size()];
    for (int cell = FIXED; cell < counts.length; cell++) {
      totals[targetOfCell.get(cell - FIXED)] += counts[cell];
    }
    for (int cell = FIXED; cell < counts.length; cell++) {
      double total = totals[targetOfCell.get(cell - FIXED)];
      probabilities[cell] = total > 0 ? counts[cell] / total : 0;
    }
    Arrays.fill(counts, 0);
  }
}
