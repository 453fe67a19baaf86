package org.tandemnlp.learning.internal.linear;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Logistic regression on a few dense features, which always come in the same order. */
public final class LogisticRegression {
  private static final int STEPS = 60;
  private static final double RIDGE = 0.5;

  private final Map<Long, Integer> columns = new LinkedHashMap<>();
  private final List<double[]> rows = new ArrayList<>();
  private final List<Boolean> labels = new ArrayList<>();

  public void add(Consumer<Features> observation, boolean outcome) {
    List<Double> values = new ArrayList<>();
    observation.accept(
        (label, other, value) -> {
          columns.putIfAbsent(label.key(other), columns.size());
          values.add(value);
        });
    rows.add(values.stream().mapToDouble(Double::doubleValue).toArray());
    labels.add(outcome);
  }

  /** Fits by Newton steps on one weight at a time, and adds the result to some weights. */
  public void fit(Weights into) {
    double[] weights = new double[columns.size()];
    double[] scores = new double[rows.size()];
    for (int step = 0; step < STEPS * weights.length; step++) {
      int column = step % weights.length;
      double ridge = column == 0 ? RIDGE / 10 : RIDGE;
      double slope = -ridge * weights[column];
      double curve = ridge;
      for (int row = 0; row < scores.length; row++) {
        double chance = 1 / (1 + StrictMath.exp(-scores[row]));
        double value = rows.get(row)[column];
        slope += ((labels.get(row) ? 1 : 0) - chance) * value;
        curve += chance * (1 - chance) * value * value;
      }
      double change = Math.max(-1, Math.min(1, slope / curve));
      weights[column] += change;
      for (int row = 0; row < scores.length; row++) {
        scores[row] += change * rows.get(row)[column];
      }
    }
    columns.forEach((key, column) -> into.add(key, weights[column]));
  }
}
