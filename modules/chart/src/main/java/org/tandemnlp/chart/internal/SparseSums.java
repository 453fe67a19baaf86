package org.tandemnlp.chart.internal;

/** SparseSums above zero under small keys, with a list of the keys that have one. */
final class SparseSums {
  private double[] sums = new double[0];
  private int[] keys = new int[1];
  private int size;

  void reset(int keyCount) {
    while (size > 0) {
      sums[keys[--size]] = 0;
    }
    if (sums.length < keyCount) {
      sums = new double[keyCount];
      keys = new int[keyCount + 1];
    }
  }

  /** Whether a key is new cannot be predicted, so it is counted from the bits, with no branch. */
  void add(int key, double amount) {
    double old = sums[key];
    keys[size] = key;
    size += (int) ((Double.doubleToRawLongBits(old) - 1) >>> 63);
    sums[key] = old + amount + Double.MIN_NORMAL;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** The key that {@link #take} will remove. */
  int next() {
    return keys[size - 1];
  }

  double take() {
    int key = keys[--size];
    double sum = sums[key];
    sums[key] = 0;
    return sum;
  }
}
