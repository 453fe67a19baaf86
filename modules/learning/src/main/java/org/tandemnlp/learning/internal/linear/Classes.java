package org.tandemnlp.learning.internal.linear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

/**
 * Classes that share weights. Each has some attributes, which are the outputs of a {@link
 * LinearModel}, and its score is the sum of theirs. So a rare class learns from its relatives.
 */
public final class Classes {
  private final int[][] attributes;
  private final int outputs;

  /** Takes the attributes of each class. */
  public Classes(List<? extends List<?>> described) {
    Map<Object, Integer> numbers = new HashMap<>();
    attributes = new int[described.size()][];
    for (int i = 0; i < attributes.length; i++) {
      attributes[i] =
          described.get(i).stream()
              .mapToInt(one -> numbers.computeIfAbsent(one, key -> numbers.size()))
              .toArray();
    }
    outputs = numbers.size();
  }

  private Classes(int[][] attributes) {
    this.attributes = attributes;
    outputs = 1 + Stream.of(attributes).flatMapToInt(IntStream::of).max().orElse(-1);
  }

  public int size() {
    return attributes.length;
  }

  int outputs() {
    return outputs;
  }

  double[] scores(float[] ofOutputs) {
    double[] scores = new double[attributes.length];
    for (int i = 0; i < scores.length; i++) {
      for (int attribute : attributes[i]) {
        scores[i] += ofOutputs[attribute];
      }
    }
    return scores;
  }

  float[] slopes(double[] ofClasses) {
    float[] slopes = new float[outputs];
    for (int i = 0; i < attributes.length; i++) {
      for (int attribute : attributes[i]) {
        slopes[attribute] += (float) ofClasses[i];
      }
    }
    return slopes;
  }

  void write(Packer out) {
    out.list(List.of(attributes), own -> out.list(IntStream.of(own).boxed().toList(), out::number));
  }

  static Classes read(Unpacker in) {
    return new Classes(
        in.list(() -> in.list(in::number).stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new));
  }
}
