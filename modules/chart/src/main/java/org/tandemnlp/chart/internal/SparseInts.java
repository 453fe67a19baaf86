package org.tandemnlp.chart.internal;

import java.util.Arrays;

/** Integers under small keys. Forgetting them takes time for those it holds, not for all keys. */
final class SparseInts {
  static final int UNKNOWN = Integer.MIN_VALUE;

  private final Ints known = new Ints();
  private int[] values = new int[0];

  void reset(int keys) {
    while (known.size() > 0) {
      values[known.removeLast()] = UNKNOWN;
    }
    if (values.length < keys) {
      values = new int[keys + keys / 2];
      Arrays.fill(values, UNKNOWN);
    }
  }

  int get(int key) {
    return values[key];
  }

  int put(int key, int value) {
    known.add(key);
    values[key] = value;
    return value;
  }
}
