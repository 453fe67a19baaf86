package org.tandemnlp.learning.internal.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each feature key, a row of weights by output, in an open-addressed table. A row lists only
 * the outputs that the feature bears on, so time and memory hardly grow with their number.
 */
final class SparseRows {
  /** A row that has more than one in this many outputs keeps all, as that loop is vectorized. */
  private static final int SPARSEST_FULL = 4;

  /** The weights of one feature, with AdaGrad's sums of squared slopes. */
  final class Row {
    /** The output of each entry; null if each output is its own entry. */
    private int @Nullable [] listed = new int[2];

    float[] weights = new float[2];
    float[] squares = new float[2];
    int size;

    boolean isFull() {
      return listed == null;
    }

    int output(int entry) {
      return listed == null ? entry : listed[entry];
    }

    /** The entry for an output. Making one may replace the arrays. */
    int entry(int output) {
      int[] own = listed;
      if (own == null) {
        return output;
      }
      for (int entry = 0; entry < size; entry++) {
        if (own[entry] == output) {
          return entry;
        }
      }
      if (size == own.length) {
        if (SPARSEST_FULL * size > outputs) {
          fill();
          return output;
        }
        own = Arrays.copyOf(own, 2 * size);
        listed = own;
        weights = Arrays.copyOf(weights, 2 * size);
        squares = Arrays.copyOf(squares, 2 * size);
      }
      own[size] = output;
      return size++;
    }

    private void fill() {
      float[] allWeights = new float[outputs];
      float[] allSquares = new float[outputs];
      for (int entry = 0; entry < size; entry++) {
        allWeights[output(entry)] = weights[entry];
        allSquares[output(entry)] = squares[entry];
      }
      weights = allWeights;
      squares = allSquares;
      size = outputs;
      listed = null;
    }

    void add(int output, float amount) {
      int entry = entry(output);
      weights[entry] += amount;
    }

    void addTo(float[] scores, float scale) {
      int[] own = listed;
      if (own == null) {
        Matrix.addScaled(weights, scale, scores);
        return;
      }
      for (int entry = 0; entry < size; entry++) {
        scores[own[entry]] += scale * weights[entry];
      }
    }
  }

  private final int outputs;
  private long[] keys = new long[64];
  private @Nullable Row[] rows = new Row[keys.length];
  private int size;

  SparseRows(int outputs) {
    this.outputs = outputs;
  }

  @Nullable Row get(long key) {
    int place = Weights.place(keys, key);
    return keys[place] == 0 ? null : rows[place];
  }

  Row getOrAdd(long key) {
    Row row = get(key);
    if (row == null) {
      if (2 * ++size > keys.length) {
        grow();
      }
      row = new Row();
      put(key, row);
    }
    return row;
  }

  private void put(long key, @Nullable Row row) {
    int place = Weights.place(keys, key);
    keys[place] = key;
    rows[place] = row;
  }

  private void grow() {
    long[] oldKeys = keys;
    @Nullable Row[] oldRows = rows;
    keys = new long[2 * oldKeys.length];
    rows = new Row[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != 0) {
        put(oldKeys[old], oldRows[old]);
      }
    }
  }

  /** The keys, sorted. */
  long[] keys() {
    return Weights.sorted(keys, size);
  }
}
