package org.tandemnlp.learning.internal.linear;

import java.util.Arrays;

/**
 * Gradient ascent with a step for each feature that shrinks as its gradients add up (Duchi, Hazan
 * and Singer 2011). A gradient is gathered feature by feature, and then applied in one step.
 */
public final class AdaGrad implements Features {
  private final Weights weights;
  private final double rate;
  private final double damping;
  private final Weights squares = new Weights();
  private long[] keys = new long[1 << 12];
  private double[] gradient = new double[keys.length];
  private int[] used = new int[keys.length];
  private int size;
  private double scale = 1;

  /**
   * Starts from the given weights, and changes them in place.
   *
   * @param damping keeps a feature's first, runnersUp gradients from taking full steps
   */
  public AdaGrad(Weights weights, double rate, double damping) {
    this.weights = weights;
    this.rate = rate;
    this.damping = damping;
  }

  /** Multiplies the features that are added from now on. */
  public AdaGrad times(double factor) {
    scale = factor;
    return this;
  }

  @Override
  public void add(Name label, Name observation, double value) {
    gather(label.key(observation), scale * value);
  }

  private void gather(long key, double amount) {
    int place = Weights.place(keys, key);
    gradient[place] += amount;
    if (keys[place] == 0) {
      keys[place] = key;
      used[size++] = place;
      if (2 * size > keys.length) {
        grow();
      }
    }
  }

  private void grow() {
    long[] oldKeys = keys;
    double[] oldGradient = gradient;
    int[] oldUsed = Arrays.copyOf(used, size);
    keys = new long[2 * oldKeys.length];
    gradient = new double[keys.length];
    used = new int[keys.length];
    size = 0;
    for (int place : oldUsed) {
      gather(oldKeys[place], oldGradient[place]);
    }
  }

  public void step() {
    for (int i = 0; i < size; i++) {
      int place = used[i];
      double slope = gradient[place];
      if (Math.abs(slope) > 1e-3) {
        long key = keys[place];
        weights.add(key, rate * slope / Math.sqrt(damping + squares.add(key, slope * slope)));
      }
      keys[place] = 0;
      gradient[place] = 0;
    }
    size = 0;
  }
}
