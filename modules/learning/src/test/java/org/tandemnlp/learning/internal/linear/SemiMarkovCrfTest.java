package org.tandemnlp.learning.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf.Part;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf.Segment;

/** The lattice against a list of all segmentations. */
class SemiMarkovCrfTest {
  private static final int LABELS = 2;

  private static Map<Part, double[][]> scores(int length, long seed) {
    Random random = new Random(seed);
    Map<Part, double[][]> scores = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      int rows = part == Part.SIZE ? SemiMarkovCrf.LONG : part == Part.STRETCH ? 1 : length;
      scores.put(
          part,
          Stream.generate(() -> random.doubles(LABELS, -2, 2).toArray())
              .limit(rows)
              .toArray(double[][]::new));
    }
    return scores;
  }

  private static List<List<Segment>> segmentations(int start, int length) {
    if (start == length) {
      return List.of(List.of());
    }
    List<List<Segment>> all = new ArrayList<>(segmentations(start + 1, length));
    for (int end = start + 1; end <= length; end++) {
      for (List<Segment> rest : segmentations(end, length)) {
        for (int label = 0; label < LABELS; label++) {
          all.add(Stream.concat(Stream.of(new Segment(start, end, label)), rest.stream()).toList());
        }
      }
    }
    return all;
  }

  private static double weight(List<Segment> segmentation, Map<Part, double[][]> scores) {
    double sum = 0;
    for (Segment one : segmentation) {
      int label = one.label();
      sum +=
          scores.get(Part.FIRST)[one.start()][label] + scores.get(Part.LAST)[one.end() - 1][label];
      sum += scores.get(Part.SIZE)[one.end() - one.start() - 1][label];
      sum += one.start() == 0 && one.end() == 1 ? scores.get(Part.STRETCH)[0][label] : 0;
      sum +=
          IntStream.range(one.start(), one.end())
              .mapToDouble(word -> scores.get(Part.INSIDE)[word][label])
              .sum();
    }
    return Math.exp(sum);
  }

  @Property(seed = "1", tries = 30)
  void marginalsAndStepChancesAreExact(
      @ForAll @IntRange(min = 1, max = 4) int length, @ForAll long seed) {
    Map<Part, double[][]> scores = scores(length, seed);
    SegmentLattice lattice =
        new SegmentLattice(
            scores(length, seed), List.of(new SemiMarkovCrf.Stretch(0, 1, new FeatureVector())));
    List<List<Segment>> all = segmentations(0, length);
    double sum = all.stream().mapToDouble(one -> weight(one, scores)).sum();
    for (List<Segment> segmentation : all) {
      double chance = 1;
      BitSet inside = new BitSet();
      for (Segment segment : segmentation) {
        double with =
            all.stream()
                .filter(one -> one.contains(segment))
                .mapToDouble(one -> weight(one, scores))
                .sum();
        assertThat(lattice.marginal(segment)).isCloseTo(with / sum, within(1e-9));
        chance *= lattice.chance(segment);
        inside.set(segment.start(), segment.end());
      }
      for (int word = inside.nextClearBit(0); word < length; word = inside.nextClearBit(word + 1)) {
        chance *= lattice.outsideChance(word);
      }
      assertThat(chance).isCloseTo(weight(segmentation, scores) / sum, within(1e-9));
    }
  }
}
