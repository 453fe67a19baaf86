package org.tandemnlp.pipelines.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The measures of a test. Each is a share from 0 to 1, and 0 where it would divide by zero. All but
 * {@link #turnedAway} are over the examples that have a meaning.
 */
public record Scores(List<Outcome> outcomes) {
  private static final int STEPS = 10;

  /**
   * What a least confidence gives: the share of examples answered, and the share of those right.
   */
  public record Cut(double minConfidence, double coverage, double precision) {}

  private Stream<Outcome> relevant() {
    return outcomes.stream().filter(outcome -> outcome.pair().isRelevant());
  }

  public int examples() {
    return (int) relevant().count();
  }

  public int irrelevant() {
    return outcomes.size() - examples();
  }

  /** The share of the irrelevant sentences that got no meaning. */
  public double turnedAway() {
    return share(
        (double) (outcomes.stream().filter(Outcome::right).count() - right()), irrelevant());
  }

  public long answered() {
    return relevant().filter(Outcome::answered).count();
  }

  public long right() {
    return relevant().filter(Outcome::right).count();
  }

  public long goldRejected() {
    return outcomes.stream().filter(Outcome::goldRejected).count();
  }

  /** An example with no answer counts as wrong, so this is also the recall. */
  public double accuracy() {
    return share((double) right(), examples());
  }

  public double precision() {
    return share((double) right(), answered());
  }

  public double f1() {
    return share(2.0 * right(), answered() + examples());
  }

  /** Precision as the most confident tenth, two tenths and so on of the examples are answered. */
  public List<Cut> cuts() {
    List<Outcome> ranked =
        relevant()
            .filter(Outcome::answered)
            .sorted(Comparator.comparingDouble(o -> -o.parse().confidence()))
            .toList();
    Set<Cut> cuts = new LinkedHashSet<>();
    for (int step = 1; step <= STEPS && !ranked.isEmpty(); step++) {
      int wanted = Math.min(ranked.size(), (step * examples() + STEPS - 1) / STEPS);
      double least = ranked.get(wanted - 1).parse().confidence();
      // No threshold can part answers of equal confidence.
      Scores kept =
          new Scores(ranked.stream().filter(o -> o.parse().confidence() >= least).toList());
      cuts.add(new Cut(least, share(kept.examples(), examples()), kept.precision()));
    }
    return List.copyOf(cuts);
  }

  /** The expected calibration error of the answers, over ten bins of equal width. */
  public double calibrationError() {
    double[] excess = new double[STEPS];
    for (Outcome outcome : relevant().toList()) {
      if (outcome.answered()) {
        double confidence = outcome.parse().confidence();
        excess[Math.min(STEPS - 1, (int) (confidence * STEPS))] +=
            confidence - (outcome.right() ? 1 : 0);
      }
    }
    return share(Arrays.stream(excess).map(Math::abs).sum(), answered());
  }

  private static double share(double part, long whole) {
    return whole == 0 ? 0 : part / whole;
  }
}
