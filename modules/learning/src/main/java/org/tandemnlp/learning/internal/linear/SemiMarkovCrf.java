package org.tandemnlp.learning.internal.linear;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

/**
 * A semi-Markov conditional random field (Sarawagi and Cohen 2004). It cuts a sentence into
 * labelled segments and words outside any.
 *
 * <p>A segment's score is the sum of what its first word, each of its words, its last word, its
 * length and the stretch as a whole give to its label. A word outside scores zero. No feature looks
 * at two labels, so the time is linear in their number; what goes with what is the grammar's
 * business.
 */
public final class SemiMarkovCrf {
  /** Segments of this many words or more share the weights for their length. */
  static final int LONG = 6;

  private static final Name LENGTH = Name.of("length of the segment");

  /** The words from start up to end, with a label. */
  public record Segment(int start, int end, int label) {}

  /** The features of a stretch as a whole. Few stretches have any. */
  public record Stretch(int start, int end, FeatureVector features) {}

  /**
   * For each word, its features as the first of a segment, as any of its words, and as the last.
   */
  public record Input(
      List<FeatureVector> first,
      List<FeatureVector> inside,
      List<FeatureVector> last,
      List<Stretch> stretches) {}

  /** A sentence and its right segments, which do not overlap. */
  public record Example(Input input, List<Segment> segments) {}

  /** The inputs of one kind, and the model that scores them. */
  enum Part {
    FIRST,
    INSIDE,
    LAST,
    STRETCH,
    SIZE
  }

  private final Classes labels;
  private final Map<Part, LinearModel> models = new EnumMap<>(Part.class);
  private final List<FeatureVector> lengths = new ArrayList<>();

  private SemiMarkovCrf(Classes labels, Function<Part, LinearModel> model) {
    this.labels = labels;
    for (Part part : Part.values()) {
      models.put(part, model.apply(part));
    }
    for (int length = 1; length <= LONG; length++) {
      FeatureVector features = new FeatureVector();
      features.add(LENGTH, Name.of(Integer.toString(length)));
      lengths.add(features);
    }
  }

  public static SemiMarkovCrf untrained(Classes labels, int dimensions) {
    return new SemiMarkovCrf(
        labels,
        part -> new LinearModel(labels.outputs(), part.compareTo(Part.LAST) <= 0 ? dimensions : 0));
  }

  public SegmentLattice lattice(Input input) {
    return lattice(input, inputs(input, features -> features));
  }

  private Map<Part, List<FeatureVector>> inputs(Input input, UnaryOperator<FeatureVector> view) {
    Map<Part, List<FeatureVector>> inputs = new EnumMap<>(Part.class);
    inputs.put(Part.FIRST, input.first.stream().map(view).toList());
    inputs.put(Part.INSIDE, input.inside.stream().map(view).toList());
    inputs.put(Part.LAST, input.last.stream().map(view).toList());
    inputs.put(Part.STRETCH, input.stretches.stream().map(Stretch::features).map(view).toList());
    inputs.put(Part.SIZE, lengths);
    return inputs;
  }

  private SegmentLattice lattice(Input input, Map<Part, List<FeatureVector>> inputs) {
    Map<Part, double[][]> scores = new EnumMap<>(Part.class);
    inputs.forEach(
        (part, vectors) ->
            scores.put(
                part,
                vectors.stream()
                    .map(vector -> labels.scores(model(part).scores(vector)))
                    .toArray(double[][]::new)));
    return new SegmentLattice(scores, input.stretches);
  }

  private LinearModel model(Part part) {
    return Objects.requireNonNull(models.get(part));
  }

  /** Raises the conditional likelihood of the right segments. */
  public void train(List<Example> examples, Schedule schedule, long seed) {
    schedule.run(
        examples,
        seed,
        (example, random) -> {
          Map<Part, List<FeatureVector>> inputs =
              inputs(example.input, features -> features.dropout(schedule.dropout(), random));
          Map<Part, double[][]> slopes = lattice(example.input, inputs).gradient(example.segments);
          inputs.forEach(
              (part, vectors) -> {
                double[][] own = Objects.requireNonNull(slopes.get(part));
                for (int i = 0; i < vectors.size(); i++) {
                  model(part).update(vectors.get(i), labels.slopes(own[i]), schedule);
                }
              });
        });
  }

  /** The one with the mean of the weights of some that have the same labels. */
  public static SemiMarkovCrf mean(List<SemiMarkovCrf> all) {
    return new SemiMarkovCrf(
        all.get(0).labels,
        part -> LinearModel.mean(all.stream().map(one -> one.model(part)).toList()));
  }

  public void write(Packer out) {
    labels.write(out);
    models.values().forEach(model -> model.write(out));
  }

  public static SemiMarkovCrf read(Unpacker in) {
    return new SemiMarkovCrf(Classes.read(in), part -> LinearModel.read(in));
  }
}
