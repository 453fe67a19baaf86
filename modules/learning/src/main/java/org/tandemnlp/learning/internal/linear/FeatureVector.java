package org.tandemnlp.learning.internal.linear;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The input of a {@link LinearModel}: some sparse features with their values, and a dense part. */
public final class FeatureVector implements Features {
  private static final float[] NO_DENSE_PART = {};

  long[] keys = new long[8];
  float[] values = new float[keys.length];
  int size;
  float[] dense = NO_DENSE_PART;

  @Override
  public void add(Name label, Name observation, double value) {
    add(label.key(observation), (float) value);
  }

  public void add(Name label, Name observation) {
    add(label.key(observation), 1);
  }

  private void add(long key, float value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    keys[size] = key;
    values[size++] = value;
  }

  /** The array is kept, and must not change. */
  public void setDense(float[] part) {
    dense = part;
  }

  public FeatureVector copy() {
    return dropout(0, new SplittableRandom(0));
  }

  /** A copy that lacks a random share of the sparse features, with the rest scaled up to match. */
  FeatureVector dropout(double share, SplittableRandom random) {
    FeatureVector kept = new FeatureVector();
    kept.keys = new long[size + 1];
    kept.values = new float[size + 1];
    kept.dense = dense;
    float scale = (float) (1 / (1 - share));
    for (int i = 0; i < size; i++) {
      if (random.nextDouble() >= share) {
        kept.add(keys[i], scale * values[i]);
      }
    }
    return kept;
  }
}
