package org.tandemnlp.learning.internal.vectors;

import java.util.List;
import java.util.Random;
import org.tandemnlp.learning.internal.linear.Matrix;

/**
 * Makes {@link WordVectors} small enough for a model file: it takes off the mean, keeps the first
 * principal components, and rounds to bytes.
 */
final class Reduction {
  /** Fewer lose about a point on small corpora, and more would not fit a model. */
  private static final int DIMENSIONS = 160;

  /** The most rows that the components are estimated from. */
  private static final int SAMPLE = 4000;

  private static final int ITERATIONS = 3;

  private Reduction() {}

  /** The rows are changed in place. */
  static WordVectors of(List<String> words, List<float[]> rows) {
    center(rows);

    int size = rows.get(0).length;
    Matrix projection =
        size > DIMENSIONS ? Matrix.ofColumns(components(covariance(rows), size), size) : null;
    List<float[]> reduced =
        rows.parallelStream().map(row -> projection == null ? row : projection.times(row)).toList();
    double longest =
        reduced.stream()
            .mapToDouble(row -> Math.sqrt(WordVectors.dot(row, row)))
            .average()
            .orElse(0);
    int dimensions = reduced.get(0).length;
    // An entry is then 16 on the whole, so that few are clipped and the file packs well.
    double scale = longest == 0 ? 0 : 16 * Math.sqrt(dimensions) / longest;
    byte[] table = new byte[words.size() * dimensions];
    for (int row = 0; row < words.size(); row++) {
      for (int d = 0; d < dimensions; d++) {
        table[row * dimensions + d] =
            (byte) Math.max(-127, Math.min(127, Math.round(scale * reduced.get(row)[d])));
      }
    }
    return new WordVectors(words, table, dimensions);
  }

  private static void center(List<float[]> rows) {
    float[] mean = new float[rows.get(0).length];
    rows.forEach(row -> Matrix.addScaled(row, 1f / rows.size(), mean));
    rows.forEach(row -> Matrix.addScaled(mean, -1, row));
  }

  /** Of a sample of the rows. */
  private static Matrix covariance(List<float[]> rows) {
    int size = rows.get(0).length;
    Matrix covariance = new Matrix(size, size);
    for (int next = 0; next < rows.size(); next += 1 + rows.size() / SAMPLE) {
      float[] row = rows.get(next);
      for (int d = 0; d < size; d++) {
        Matrix.addScaled(row, row[d], covariance.row(d));
      }
    }
    return covariance;
  }

  /** An orthonormal basis of the strongest directions, by subspace iteration. */
  private static List<float[]> components(Matrix covariance, int size) {
    Random random = new Random(0);
    float[][] basis = new float[DIMENSIONS][size];
    for (float[] vector : basis) {
      for (int d = 0; d < vector.length; d++) {
        vector[d] = random.nextFloat() - 0.5f;
      }
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      for (int i = 0; i < DIMENSIONS; i++) {
        float[] next = covariance.times(covariance.times(basis[i]));
        for (int earlier = 0; earlier < i; earlier++) {
          Matrix.addScaled(basis[earlier], -WordVectors.dot(basis[earlier], next), next);
        }
        basis[i] = WordVectors.scaled(next, 1);
      }
    }
    return List.of(basis);
  }
}
