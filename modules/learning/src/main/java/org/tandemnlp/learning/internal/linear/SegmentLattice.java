package org.tandemnlp.learning.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf.Part;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf.Segment;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf.Stretch;

/** Every segmentation of one sentence under a {@link SemiMarkovCrf}, by forward–backward. */
public final class SegmentLattice {
  /** No score counts for more, which keeps products within a double. */
  private static final double WILDEST = 20;

  /** A stretch that is a segment less often than this adds nothing to a gradient. */
  private static final double NEGLIGIBLE = 1e-3;

  private final int length;
  private final int labels;
  private final double[][] first;
  private final double[][] inside;
  private final double[][] last;
  private final double[][] whole;
  private final double[][] sizes;
  private final double[] outside;

  /** By start and end, one more than the stretch's place in {@link #whole}, or zero. */
  private final int[][] stretches;

  /** By start and end, the weight of the segment under all labels together. */
  private final double[][] sums;

  private final double[] forward;
  private final double[] backward;

  /** The scores are by input and label. Their arrays are taken over. */
  SegmentLattice(Map<Part, double[][]> scores, List<Stretch> described) {
    first = weights(scores, Part.FIRST);
    inside = weights(scores, Part.INSIDE);
    last = weights(scores, Part.LAST);
    whole = weights(scores, Part.STRETCH);
    sizes = weights(scores, Part.SIZE);
    length = first.length;
    labels = sizes[0].length;
    outside = new double[length];
    Arrays.setAll(outside, this::rescale);
    stretches = new int[length][length + 1];
    for (int i = 0; i < described.size(); i++) {
      stretches[described.get(i).start()][described.get(i).end()] = i + 1;
    }
    sums = new double[length][];
    Arrays.setAll(sums, this::sumsFrom);
    forward = new double[length + 1];
    backward = new double[length + 1];
    sumPaths();
  }

  private static double[][] weights(Map<Part, double[][]> scores, Part part) {
    double[][] rows = Objects.requireNonNull(scores.get(part));
    for (double[] row : rows) {
      for (int label = 0; label < row.length; label++) {
        row[label] = Math.exp(Math.max(-WILDEST, Math.min(WILDEST, row[label])));
      }
    }
    return rows;
  }

  /** Every path takes every word, so all weights of a word can be scaled alike. */
  private double rescale(int word) {
    double highest = 1;
    for (double weight : inside[word]) {
      highest = Math.max(highest, weight);
    }
    for (int label = 0; label < labels; label++) {
      inside[word][label] /= highest;
    }
    return 1 / highest;
  }

  private double[] sumsFrom(int start) {
    double[] byEnd = new double[length + 1];
    double[] open = first[start].clone();
    for (int end = start + 1; end <= length; end++) {
      double[] size = sizes[size(start, end)];
      int stretch = stretches[start][end];
      for (int label = 0; label < labels; label++) {
        open[label] *= inside[end - 1][label];
        byEnd[end] +=
            open[label]
                * last[end - 1][label]
                * size[label]
                * (stretch == 0 ? 1 : whole[stretch - 1][label]);
      }
    }
    return byEnd;
  }

  private static int size(int start, int end) {
    return Math.min(end - start, SemiMarkovCrf.LONG) - 1;
  }

  private void sumPaths() {
    forward[0] = 1;
    for (int end = 1; end <= length; end++) {
      forward[end] = forward[end - 1] * outside[end - 1];
      for (int start = 0; start < end; start++) {
        forward[end] += forward[start] * sums[start][end];
      }
    }
    backward[length] = 1;
    for (int start = length - 1; start >= 0; start--) {
      backward[start] = outside[start] * backward[start + 1];
      for (int end = start + 1; end <= length; end++) {
        backward[start] += sums[start][end] * backward[end];
      }
    }
  }

  private double weight(Segment segment) {
    return weight(segment.start(), segment.end(), segment.label());
  }

  private double weight(int start, int end, int label) {
    int stretch = stretches[start][end];
    double weight =
        first[start][label]
            * last[end - 1][label]
            * sizes[size(start, end)][label]
            * (stretch == 0 ? 1 : whole[stretch - 1][label]);
    for (int word = start; word < end; word++) {
      weight *= inside[word][label];
    }
    return weight;
  }

  /** The chance that a segmentation has the segment. */
  public double marginal(Segment segment) {
    return forward[segment.start()] * weight(segment) * backward[segment.end()] / backward[0];
  }

  /**
   * The chance of a segment, given that one step of the segmentation ends where it starts. With
   * {@link #outsideChance}, these multiply to the exact chance of a whole segmentation.
   */
  public double chance(Segment segment) {
    return weight(segment) * backward[segment.end()] / backward[segment.start()];
  }

  /** The same for a word that is outside any segment. */
  public double outsideChance(int word) {
    return outside[word] * backward[word + 1] / backward[word];
  }

  /** The segments whose marginal reaches a floor above zero. */
  public List<Segment> likely(double floor) {
    List<Segment> likely = new ArrayList<>();
    for (int start = 0; start < length; start++) {
      for (int end = start + 1; end <= length; end++) {
        double around = forward[start] * backward[end] / backward[0];
        boolean possible = around * sums[start][end] >= floor;
        for (int label = 0; possible && label < labels; label++) {
          if (around * weight(start, end, label) >= floor) {
            likely.add(new Segment(start, end, label));
          }
        }
      }
    }
    return likely;
  }

  /** The slope of the log likelihood of some segments, by each score. */
  Map<Part, double[][]> gradient(List<Segment> right) {
    Gradient gradient = new Gradient();
    right.forEach(segment -> gradient.add(segment, 1));
    likely(NEGLIGIBLE).forEach(segment -> gradient.add(segment, -marginal(segment)));
    return Map.of(
        Part.FIRST,
        gradient.byFirst,
        Part.INSIDE,
        gradient.byInside,
        Part.LAST,
        gradient.byLast,
        Part.STRETCH,
        gradient.byWhole,
        Part.SIZE,
        gradient.bySize);
  }

  private final class Gradient {
    final double[][] byFirst = new double[length][labels];
    final double[][] byInside = new double[length][labels];
    final double[][] byLast = new double[length][labels];
    final double[][] byWhole = new double[whole.length][labels];
    final double[][] bySize = new double[sizes.length][labels];

    void add(Segment segment, double count) {
      int label = segment.label();
      byFirst[segment.start()][label] += count;
      byLast[segment.end() - 1][label] += count;
      bySize[size(segment.start(), segment.end())][label] += count;
      for (int word = segment.start(); word < segment.end(); word++) {
        byInside[word][label] += count;
      }
      int stretch = stretches[segment.start()][segment.end()];
      if (stretch > 0) {
        byWhole[stretch - 1][label] += count;
      }
    }
  }
}
