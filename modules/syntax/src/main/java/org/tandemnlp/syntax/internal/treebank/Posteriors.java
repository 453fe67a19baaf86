package org.tandemnlp.syntax.internal.treebank;

import java.util.Arrays;
import java.util.BitSet;
import org.tandemnlp.syntax.internal.tree.Budget;

/**
 * How likely each symbol of the coarse grammar is over each span, by inside and outside passes on
 * dense tables. A span has a bottom layer, made by binary rules or words, and a top layer, made
 * from that by unary chains.
 *
 * <p>The products of children are summed over a span's splits before any rule is applied, which
 * takes the rules out of the cubic loop.
 */
final class Posteriors {
  /** A span that is less likely than this passes nothing down. */
  private static final double NEGLIGIBLE = 1e-6;

  private final Pcfg grammar;
  private final int length;
  private final int size;
  private final double[][] bottoms;
  private final double[][] tops;
  private final double[][] bottomOutsides;
  private final double[][] topOutsides;
  private final double[][] products;
  private final double sum;

  Posteriors(Pcfg grammar, TagWeights tagWeights, Budget budget) {
    this.grammar = grammar;
    length = tagWeights.length();
    size = grammar.symbols.size();
    budget.spend((long) length * length * length * size * grammar.phrases / 60);
    bottoms = new double[span(0, length + 1)][];
    tops = new double[bottoms.length][];
    bottomOutsides = new double[bottoms.length][];
    topOutsides = new double[bottoms.length][];
    products = new double[size][grammar.wholes];
    for (int end = 1; end <= length; end++) {
      for (int start = end - 1; start >= 0; start--) {
        inside(start, end, tagWeights);
      }
    }
    sum = tops[span(0, length)][grammar.root];
    if (hasParse()) {
      topOutsides[span(0, length)][grammar.root] = 1 / sum;
      for (int end = length; end > 0; end--) {
        for (int start = 0; start < end; start++) {
          outside(start, end);
        }
      }
    }
  }

  static int span(int start, int end) {
    return end * (end - 1) / 2 + start;
  }

  boolean hasParse() {
    return sum > 0;
  }

  private void inside(int start, int end, TagWeights tagWeights) {
    double[] bottom = new double[size];
    if (end - start == 1) {
      double[] weights = tagWeights.weights()[start];
      System.arraycopy(weights, 0, bottom, grammar.phrases, weights.length);
    }
    for (int split = start + 1; split < end; split++) {
      double[] left = tops[span(start, split)];
      double[] right = tops[span(split, end)];
      int rights = end - split == 1 ? grammar.wholes : grammar.phrases;
      for (int b = 0; b < size; b++) {
        if (left[b] > 0) {
          addTimes(products[b], left[b], right, rights);
        }
      }
    }
    double[] top = new double[size];
    for (int b = 0; b < size; b++) {
      for (Pcfg.Pair rule : grammar.byLeft[b]) {
        bottom[rule.parent()] += rule.action().weight() * products[b][rule.right()];
      }
      Arrays.fill(products[b], 0);
    }
    for (int b = 0; b < size; b++) {
      if (bottom[b] > 0) {
        for (Pcfg.Chain chain : grammar.byBottom[b]) {
          top[chain.top()] += chain.action().weight() * bottom[b];
        }
      }
    }
    bottoms[span(start, end)] = bottom;
    tops[span(start, end)] = top;
    topOutsides[span(start, end)] = new double[size];
    bottomOutsides[span(start, end)] = new double[size];
  }

  private static void addTimes(double[] sums, double factor, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += factor * values[i];
    }
  }

  private static double dot(double[] first, double[] second, int count) {
    double dot = 0;
    for (int i = 0; i < count; i++) {
      dot += first[i] * second[i];
    }
    return dot;
  }

  private void outside(int start, int end) {
    double[] top = topOutsides[span(start, end)];
    double[] bottom = bottomOutsides[span(start, end)];
    if (dot(top, tops[span(start, end)], size) < NEGLIGIBLE) {
      return;
    }
    for (int b = 0; b < size; b++) {
      for (Pcfg.Chain chain : grammar.byBottom[b]) {
        bottom[b] += chain.action().weight() * top[chain.top()];
      }
    }
    for (int b = 0; b < size; b++) {
      Arrays.fill(products[b], 0);
      for (Pcfg.Pair rule : grammar.byLeft[b]) {
        products[b][rule.right()] += rule.action().weight() * bottom[rule.parent()];
      }
    }
    for (int split = start + 1; split < end; split++) {
      double[] left = tops[span(start, split)];
      double[] right = tops[span(split, end)];
      int rights = end - split == 1 ? grammar.wholes : grammar.phrases;
      for (int b = 0; b < size; b++) {
        if (left[b] > 0) {
          topOutsides[span(start, split)][b] += dot(products[b], right, rights);
          addTimes(topOutsides[span(split, end)], left[b], products[b], rights);
        }
      }
    }
  }

  /** Which coarse symbols may stand over each span, in each layer. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Mask(BitSet[] bottoms, BitSet[] tops) {}

  Mask mask(double least) {
    return new Mask(likely(bottoms, bottomOutsides, least), likely(tops, topOutsides, least));
  }

  private BitSet[] likely(double[][] insides, double[][] outsides, double least) {
    BitSet[] likely = new BitSet[span(0, length + 1)];
    for (int span = 0; span < likely.length; span++) {
      likely[span] = new BitSet();
      for (int symbol = 0; symbol < size; symbol++) {
        if (insides[span][symbol] * outsides[span][symbol] > least) {
          likely[span].set(symbol);
        }
      }
    }
    return likely;
  }

  /** The likely symbols over each span, at any height of a unary chain. */
  BitSet[] labels(double least) {
    BitSet[] labels = likely(bottoms, bottomOutsides, least);
    for (int span = 0; span < labels.length; span++) {
      for (int b : labels[span].stream().toArray()) {
        for (Pcfg.Chain chain : grammar.byBottom[b]) {
          if (bottoms[span][b] * chain.action().weight() * topOutsides[span][chain.top()] > least) {
            Arrays.stream(chain.path()).forEach(labels[span]::set);
          }
        }
      }
    }
    return labels;
  }
}
