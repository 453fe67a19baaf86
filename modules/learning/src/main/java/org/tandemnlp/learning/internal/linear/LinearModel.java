package org.tandemnlp.learning.internal.linear;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.linear.SparseRows.Row;

/** Scores many outputs from one {@link FeatureVector}. */
public final class LinearModel {
  /** The least slope that moves a weight, and the least that makes a new one. */
  private static final float LEAST_SLOPE = 0.002f;

  private static final float NEW_SLOPE = 0.02f;

  /** Keeps a weight's first, faint slopes from taking full steps. */
  private static final float DAMPING = 0.1f;

  /** Bounds what a damaged file can allocate. */
  private static final int MOST_DIMENSIONS = 1024;

  /** Stored weights are rounded to this, and those that are lighter than the least are left out. */
  private static final float GRAIN = 1f / 128;

  private static final float LEAST_WEIGHT = 0.02f;

  /** Bound what is remembered, to a few megabytes. */
  private static final int MOST_VECTORS = 4000;

  private static final int MOST_SCORES = 1 << 19;

  private final int outputs;
  private final SparseRows rows;

  /** By dimension and then by output. */
  private final Matrix dense;

  private final float[] denseSquares;

  /** The scores of shared vectors, by their identity. */
  private final Map<FeatureVector, float[]> remembered = new ConcurrentHashMap<>();

  public LinearModel(int outputs, int dimensions) {
    this.outputs = outputs;
    rows = new SparseRows(outputs);
    dense = new Matrix(dimensions, outputs);
    denseSquares = new float[outputs];
  }

  /** An input may share vectors only once training is over. */
  public float[] scores(FeatureVector input) {
    float[] scores = dense.times(input.dense);
    for (int i = 0; i < input.size; i++) {
      Row row = rows.get(input.keys[i]);
      if (row != null) {
        row.addTo(scores, input.values[i]);
      }
    }
    for (int i = 0; i < input.shared.size(); i++) {
      Matrix.addScaled(remembered(input.shared.get(i)), 1, scores);
    }
    return scores;
  }

  private float[] remembered(FeatureVector shared) {
    float[] scores = remembered.get(shared);
    if (scores == null) {
      if (remembered.size() > Math.min(MOST_VECTORS, MOST_SCORES / (outputs + 1))) {
        remembered.clear();
      }
      scores = scores(shared);
      remembered.put(shared, scores);
    }
    return scores;
  }

  /** One step up the slopes of an objective by each output's score. */
  void update(FeatureVector input, float[] slopes, Schedule schedule) {
    int[] moving = steeperThan(LEAST_SLOPE, slopes);
    if (moving.length == 0) {
      return;
    }
    int[] steep = steeperThan(NEW_SLOPE, slopes);
    for (int i = 0; i < input.size; i++) {
      Row row = steep.length > 0 ? rows.getOrAdd(input.keys[i]) : rows.get(input.keys[i]);
      if (row != null) {
        for (int next = 0; next < steep.length && !row.isFull(); next++) {
          row.entry(steep[next]);
        }
        update(row, input.values[i], slopes, moving, (float) schedule.rate());
      }
    }
    // The dense weights of an output share one step size, which keeps their geometry.
    for (int output : steep) {
      float slope = slopes[output];

      denseSquares[output] += slope * slope;
      dense.addToColumn(
          output, input.dense, step((float) schedule.denseRate(), slope, denseSquares[output]));
    }
  }

  private static int[] steeperThan(float least, float[] slopes) {
    Ints found = new Ints();
    for (int output = 0; output < slopes.length; output++) {
      if (Math.abs(slopes[output]) > least) {
        found.add(output);
      }
    }
    return found.toArray();
  }

  private static void update(Row row, float value, float[] slopes, int[] moving, float rate) {
    boolean full = row.isFull();
    for (int i = 0, count = full ? moving.length : row.size; i < count; i++) {
      int entry = full ? moving[i] : i;
      float slope = value * slopes[row.output(entry)];
      if (Math.abs(slope) > LEAST_SLOPE) {
        row.squares[entry] += slope * slope;
        row.weights[entry] += step(rate, slope, row.squares[entry]);
      }
    }
  }

  private static float step(float rate, float slope, float squares) {
    return rate * slope / (float) Math.sqrt(DAMPING + squares);
  }

  /** The mean of some models of one size. */
  static LinearModel mean(List<LinearModel> models) {
    LinearModel mean = new LinearModel(models.get(0).outputs, models.get(0).dense.height());
    float share = 1f / models.size();
    for (LinearModel model : models) {
      for (long key : model.rows.keys()) {
        Row row = model.rows.getOrAdd(key);
        Row sum = mean.rows.getOrAdd(key);
        for (int entry = 0; entry < row.size; entry++) {
          sum.add(row.output(entry), share * row.weights[entry]);
        }
      }
      for (int d = 0; d < mean.dense.height(); d++) {
        Matrix.addScaled(model.dense.row(d), share, mean.dense.row(d));
      }
    }
    return mean;
  }

  public void write(Packer out) {
    out.number(outputs).number(dense.height());
    for (int d = 0; d < dense.height(); d++) {
      for (float weight : dense.row(d)) {
        out.single(weight);
      }
    }
    long[] keys = LongStream.of(rows.keys()).filter(key -> heavy(key).size() > 0).toArray();
    out.number(keys.length);
    for (long key : keys) {
      Row row = rows.getOrAdd(key);
      Ints entries = heavy(key);
      out.bits(key, Long.BYTES).number(entries.size());
      for (int entry : entries.toArray()) {
        out.number(row.output(entry)).bits(Math.round(row.weights[entry] / GRAIN), Short.BYTES);
      }
    }
  }

  /** The entries of a feature that are worth storing. */
  private Ints heavy(long key) {
    Row row = rows.getOrAdd(key);
    Ints entries = new Ints();
    for (int entry = 0; entry < row.size; entry++) {
      if (Math.abs(row.weights[entry]) >= LEAST_WEIGHT) {
        entries.add(entry);
      }
    }
    return entries;
  }

  public static LinearModel read(Unpacker in) {
    int outputs = in.number();
    LinearModel model = new LinearModel(outputs, Objects.checkIndex(in.number(), MOST_DIMENSIONS));
    for (int d = 0; d < model.dense.height(); d++) {
      for (int output = 0; output < outputs; output++) {
        model.dense.row(d)[output] = in.single();
      }
    }
    for (int left = in.count(); left > 0; left--) {
      Row row = model.rows.getOrAdd(in.key());
      for (int entries = in.count(); entries > 0; entries--) {
        row.add(Objects.checkIndex(in.number(), outputs), GRAIN * in.half());
      }
    }
    return model;
  }
}
