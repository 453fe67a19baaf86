package org.tandemnlp.syntax.internal.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

/**
 * A linear classifier: for each feature, a row with a weight for each class. While it learns, a row
 * is twice as long, and the second half is the learner's.
 */
final class LinearClassifier {
  private final List<String> classes;
  private final Map<String, float[]> rows = new HashMap<>();

  LinearClassifier(List<String> classes) {
    this.classes = classes;
  }

  List<String> classes() {
    return classes;
  }

  /** The rows of some features, for learning. Those that are missing are made. */
  float[][] open(List<String> features) {
    return features.stream()
        .map(feature -> rows.computeIfAbsent(feature, key -> new float[2 * classes.size()]))
        .toArray(float[][]::new);
  }

  float[][] find(List<String> features) {
    return features.stream().map(rows::get).filter(Objects::nonNull).toArray(float[][]::new);
  }

  float[] scores(float[][] active) {
    float[] scores = new float[classes.size()];
    for (float[] row : active) {
      for (int c = 0; c < scores.length; c++) {
        scores[c] += row[c];
      }
    }
    return scores;
  }

  /** Ends learning: lets the learner settle each row, and drops the faint weights. */
  void close(Consumer<float[]> settle, double faint) {
    rows.replaceAll(
        (feature, row) -> {
          settle.accept(row);
          float[] kept = Arrays.copyOf(row, classes.size());
          for (int c = 0; c < kept.length; c++) {
            kept[c] = Math.abs(kept[c]) < faint ? 0 : kept[c];
          }
          return kept;
        });
    rows.values().removeIf(row -> used(row).isEmpty());
  }

  private static List<Integer> used(float[] row) {
    List<Integer> used = new ArrayList<>();
    for (int c = 0; c < row.length; c++) {
      if (row[c] != 0) {
        used.add(c);
      }
    }
    return used;
  }

  void write(Packer out) {
    out.list(classes, out::text);
    out.list(
        new TreeMap<>(rows).entrySet(),
        row ->
            out.text(row.getKey())
                .list(used(row.getValue()), c -> out.number(c).single(row.getValue()[c])));
  }

  static LinearClassifier read(Unpacker in) {
    LinearClassifier read = new LinearClassifier(in.list(in::text));
    for (int left = in.number(); left > 0; left--) {
      float[] row = new float[read.classes.size()];
      read.rows.put(in.text(), row);
      for (int weights = in.number(); weights > 0; weights--) {
        row[in.number()] = in.single();
      }
    }
    return read;
  }
}
