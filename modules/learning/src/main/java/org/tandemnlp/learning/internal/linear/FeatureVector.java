package org.tandemnlp.learning.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The input of a {@link LinearModel}: some sparse features with their values, and a dense part. It
 * may also share some vectors with other inputs, such as the features of one word, which are then
 * scored only once.
 */
public final class FeatureVector implements Features {
  private static final float[] NO_DENSE_PART = {};

  long[] keys;
  float[] values;
  int size;
  float[] dense = NO_DENSE_PART;
  final List<FeatureVector> shared = new ArrayList<>(0);

  public FeatureVector() {
    this(8);
  }

  private FeatureVector(int capacity) {
    keys = new long[capacity];
    values = new float[capacity];
  }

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

  /**
   * Takes in a vector that no longer changes, and shares none itself. Only one of all may have a
   * dense part.
   */
  public void share(FeatureVector part) {
    shared.add(part);
  }

  /** The array is kept, and must not change. */
  public void setDense(float[] part) {
    dense = part;
  }

  public FeatureVector copy() {
    FeatureVector copy = new FeatureVector(size + 2);
    for (int i = 0; i < size; i++) {
      copy.add(keys[i], values[i]);
    }
    copy.dense = dense;
    copy.shared.addAll(shared);
    return copy;
  }

  /**
   * A copy that shares nothing, and lacks a random share of the sparse features, with the rest
   * scaled up to match.
   */
  FeatureVector dropout(double share, SplittableRandom random) {
    FeatureVector kept = new FeatureVector(size + 12 * shared.size() + 1);
    kept.addSome(this, share, random);
    for (int i = 0; i < shared.size(); i++) {
      kept.addSome(shared.get(i), share, random);
    }
    return kept;
  }

  private void addSome(FeatureVector other, double dropped, SplittableRandom random) {
    dense = other.dense.length > 0 ? other.dense : dense;
    float scale = (float) (1 / (1 - dropped));
    for (int i = 0; i < other.size; i++) {
      if (random.nextDouble() >= dropped) {
        add(other.keys[i], scale * other.values[i]);
      }
    }
  }
}
