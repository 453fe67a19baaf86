package org.tandemnlp.learning.internal.linear;

import java.util.List;

/**
 * A dense matrix. A product with it is a sum of scaled rows, as that loop carries no sum from one
 * step to the next, and so is vectorized.
 */
public final class Matrix {
  private final float[][] rows;
  private final int width;

  /** All zeros. */
  public Matrix(int height, int width) {
    rows = new float[height][width];
    this.width = width;
  }

  /** The matrix with some columns, each of the given height. */
  public static Matrix ofColumns(List<float[]> columns, int height) {
    Matrix matrix = new Matrix(height, columns.size());
    for (int column = 0; column < columns.size(); column++) {
      matrix.addToColumn(column, columns.get(column), 1);
    }
    return matrix;
  }

  int height() {
    return rows.length;
  }

  /** The row itself, which may be changed. */
  public float[] row(int index) {
    return rows[index];
  }

  void addToColumn(int column, float[] values, float scale) {
    for (int row = 0; row < values.length; row++) {
      rows[row][column] += scale * values[row];
    }
  }

  /** The sum of the first rows, each times an entry of a vector. */
  public float[] times(float[] vector) {
    float[] product = new float[width];
    int row = 0;
    // Rows are often too short for a loop over one alone to pay.
    for (; row + 4 <= vector.length; row += 4) {
      addFour(vector, row, product);
    }
    for (; row < vector.length; row++) {
      addScaled(rows[row], vector[row], product);
    }
    return product;
  }

  private void addFour(float[] vector, int first, float[] sums) {
    float[] row0 = rows[first];
    float[] row1 = rows[first + 1];
    float[] row2 = rows[first + 2];
    float[] row3 = rows[first + 3];
    float x0 = vector[first];
    float x1 = vector[first + 1];
    float x2 = vector[first + 2];
    float x3 = vector[first + 3];
    for (int i = 0; i < sums.length; i++) {
      sums[i] += x0 * row0[i] + x1 * row1[i] + x2 * row2[i] + x3 * row3[i];
    }
  }

  public static void addScaled(float[] values, float scale, float[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += scale * values[i];
    }
  }
}
