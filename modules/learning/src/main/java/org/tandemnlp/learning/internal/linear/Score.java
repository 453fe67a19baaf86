package org.tandemnlp.learning.internal.linear;

/** Sums the weights of features. */
public final class Score implements Features {
  private final Weights weights;
  private double sum;

  public Score(Weights weights) {
    this.weights = weights;
  }

  @Override
  public void add(Name label, Name observation, double value) {
    sum += value * weights.get(label.key(observation));
  }

  /** The sum of what was added since the last call. */
  public double take() {
    double taken = sum;
    sum = 0;
    return taken;
  }
}
