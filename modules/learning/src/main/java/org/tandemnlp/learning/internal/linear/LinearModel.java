package org.tandemnlp.learning.internal.linear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

/**
 * Scores many outputs from one {@link FeatureVector}. A sparse feature has weights only for the
 * outputs that training found it to bear on, so time and memory hardly grow with their number.
 */
public final class LinearModel {
  /** The least slope that moves a weight, and the least that makes a new one. */
  private static final float LEAST_SLOPE = 0.002f;

  private static final float NEW_SLOPE = 0.02f;

  /** Keeps a weight's first, faint slopes from taking full steps. */
  private static final float DAMPING = 0.1f;

  /** Bounds what a damaged file can allocate. */
  private static final int MOST_DIMENSIONS = 1024;

  /** Stored weights are rounded to this. */
  private static final float GRAIN = 1f / 128;

  /** The weights of one feature, with AdaGrad's sums of squared slopes. */
  private static final class Row {
    int[] outputs = new int[2];
    float[] weights = new float[2];
    float[] squares = new float[2];
    int size;

    int add(int output) {
      if (size == outputs.length) {
        outputs = Arrays.copyOf(outputs, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
        squares = Arrays.copyOf(squares, 2 * size);
      }
      outputs[size] = output;
      return size++;
    }

    int entry(int output) {
      for (int entry = 0; entry < size; entry++) {
        if (outputs[entry] == output) {
          return entry;
        }
      }
      return add(output);
    }
  }

  private final int outputs;
  private final Map<Long, Row> rows = new HashMap<>();

  /** By dimension and then by output, as that loop needs no sum and so is vectorized. */
  private final float[][] dense;

  private final float[] denseSquares;

  public LinearModel(int outputs, int dimensions) {
    this.outputs = outputs;
    dense = new float[dimensions][outputs];
    denseSquares = new float[outputs];
  }

  public float[] scores(FeatureVector input) {
    float[] scores = new float[outputs];
    for (int i = 0; i < input.size; i++) {
      Row row = rows.get(input.keys[i]);
      for (int entry = 0; row != null && entry < row.size; entry++) {
        scores[row.outputs[entry]] += input.values[i] * row.weights[entry];
      }
    }
    addDense(input.dense, scores);
    return scores;
  }

  /** Four dimensions go at once, as the rows are too short for a loop over one to pay. */
  private void addDense(float[] input, float[] scores) {
    int d = 0;
    for (; d + 4 <= input.length; d += 4) {
      float[] row0 = dense[d];
      float[] row1 = dense[d + 1];
      float[] row2 = dense[d + 2];
      float[] row3 = dense[d + 3];
      float x0 = input[d];
      float x1 = input[d + 1];
      float x2 = input[d + 2];
      float x3 = input[d + 3];
      for (int i = 0; i < scores.length; i++) {
        scores[i] += x0 * row0[i] + x1 * row1[i] + x2 * row2[i] + x3 * row3[i];
      }
    }
    for (; d < input.length; d++) {
      addScaled(dense[d], input[d], scores);
    }
  }

  static void addScaled(float[] values, float scale, float[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += scale * values[i];
    }
  }

  /** One step up the slopes of an objective by each output's score. */
  void update(FeatureVector input, float[] slopes, Schedule schedule) {
    int[] steep = new int[outputs];
    int count = 0;
    boolean moves = false;
    for (int output = 0; output < outputs; output++) {
      moves |= Math.abs(slopes[output]) > LEAST_SLOPE;
      if (Math.abs(slopes[output]) > NEW_SLOPE) {
        steep[count++] = output;
      }
    }
    for (int i = 0; moves && i < input.size; i++) {
      Row row =
          count > 0
              ? rows.computeIfAbsent(input.keys[i], key -> new Row())
              : rows.get(input.keys[i]);
      if (row != null) {
        for (int next = 0; next < count && row.size < outputs; next++) {
          row.entry(steep[next]);
        }
        update(row, input.values[i], slopes, (float) schedule.rate());
      }
    }
    if (count > 0 && input.dense.length > 0) {
      updateDense(input.dense, slopes, (float) schedule.denseRate());
    }
  }

  private void update(Row row, float value, float[] slopes, float rate) {
    for (int entry = 0; entry < row.size; entry++) {
      float slope = value * slopes[row.outputs[entry]];
      if (Math.abs(slope) > LEAST_SLOPE) {
        row.squares[entry] += slope * slope;
        row.weights[entry] += rate * slope / (float) Math.sqrt(DAMPING + row.squares[entry]);
      }
    }
  }

  /** The dense weights of an output share one step size, which keeps their geometry. */
  private void updateDense(float[] input, float[] slopes, float rate) {
    for (int output = 0; output < outputs; output++) {
      float slope = slopes[output];
      if (Math.abs(slope) > NEW_SLOPE) {
        denseSquares[output] += slope * slope;
        float step = rate * slope / (float) Math.sqrt(DAMPING + denseSquares[output]);
        for (int dimension = 0; dimension < input.length; dimension++) {
          dense[dimension][output] += step * input[dimension];
        }
      }
    }
  }

  /** The mean of some models of one size. */
  static LinearModel mean(List<LinearModel> models) {
    LinearModel mean = new LinearModel(models.get(0).outputs, models.get(0).dense.length);
    float share = 1f / models.size();
    for (LinearModel model : models) {
      model.rows.forEach(
          (key, row) -> {
            Row sum = mean.rows.computeIfAbsent(key, k -> new Row());
            for (int entry = 0; entry < row.size; entry++) {
              int place = sum.entry(row.outputs[entry]);
              sum.weights[place] += share * row.weights[entry];
            }
          });
      for (int dimension = 0; dimension < mean.dense.length; dimension++) {
        addScaled(model.dense[dimension], share, mean.dense[dimension]);
      }
    }
    return mean;
  }

  public void write(Packer out) {
    out.number(outputs).number(dense.length);
    for (float[] weights : dense) {
      for (float weight : weights) {
        out.single(weight);
      }
    }
    out.list(
        new TreeMap<>(rows).entrySet(),
        one -> {
          Row row = one.getValue();
          out.bits(one.getKey(), Long.BYTES).number(row.size);
          for (int entry = 0; entry < row.size; entry++) {
            out.number(row.outputs[entry])
                .bits(Math.round(row.weights[entry] / GRAIN), Short.BYTES);
          }
        });
  }

  public static LinearModel read(Unpacker in) {
    int outputs = in.number();
    LinearModel model = new LinearModel(outputs, Objects.checkIndex(in.number(), MOST_DIMENSIONS));
    for (float[] weights : model.dense) {
      for (int output = 0; output < outputs; output++) {
        weights[output] = in.single();
      }
    }
    for (int left = in.count(); left > 0; left--) {
      Row row = new Row();
      model.rows.put(in.key(), row);
      for (int entries = in.count(); entries > 0; entries--) {
        int entry = row.add(Objects.checkIndex(in.number(), outputs));
        row.weights[entry] = GRAIN * in.half();
      }
    }
    return model;
  }
}
