package org.tandemnlp.chart.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The weights for one sentence. A factor is a label at a position; the weight of a derivation is
 * the product of its factors' weights. A weight is worked out when it is first asked for, so a rule
 * that the parser never reaches costs nothing.
 *
 * @param <L> what the caller knows a factor by
 */
public final class Factors<L> {
  /** Weighs one and has no label, at every position. */
  public static final int ONE = 0;

  /** Gives a factor its weight. Zero forbids it. */
  @FunctionalInterface
  public interface Scorer<L> {
    double weight(L label, int position);
  }

  private static final double UNKNOWN = -1;

  private final Scorer<? super L> scorer;
  private final int positions;
  private Object[] labels;
  private int[] bases;
  private int labelCount;
  private int[] owners;
  private double[] weights;
  private int size;

  /** For a sentence of the given length, whose positions run from 0 to the length itself. */
  public Factors(int length, Scorer<? super L> scorer) {
    this(length, scorer, null);
  }

  /** Takes over the arrays of factors that are no longer needed, if there are any. */
  public Factors(int length, Scorer<? super L> scorer, @Nullable Factors<?> spent) {
    this.scorer = scorer;
    positions = length + 1;
    size = positions;
    boolean reuse = spent != null && spent.owners.length >= positions;
    owners = spent != null && reuse ? spent.owners : new int[Math.max(256, 16 * positions)];
    weights = spent != null && reuse ? spent.weights : new double[owners.length];
    Arrays.fill(weights, 0, positions, 1);
    labels = spent == null ? new Object[64] : spent.labels;
    bases = spent == null ? new int[labels.length] : spent.bases;
  }

  /** Adds a factor for each position, and returns the first. The one at p is the first plus p. */
  public int atEachPosition(L label) {
    int base = add(label, positions);
    for (int factor = base; factor < size; factor++) {
      owners[factor] = labelCount - 1;
      weights[factor] = UNKNOWN;
    }
    return base;
  }

  /** Adds a factor that does not depend on position. */
  public int single(L label) {
    return single(label, UNKNOWN);
  }

  /** The same, for a weight that is known already. */
  public int single(L label, double weight) {
    int factor = add(label, 1);
    owners[factor] = labelCount - 1;
    weights[factor] = weight;
    return factor;
  }

  private int add(L label, int count) {
    int base = size;
    size += count;
    if (size > owners.length) {
      owners = Arrays.copyOf(owners, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    if (labelCount == labels.length) {
      labels = Arrays.copyOf(labels, 2 * labelCount);
      bases = Arrays.copyOf(bases, 2 * labelCount);
    }
    labels[labelCount] = label;
    bases[labelCount++] = base;
    return base;
  }

  public double weight(int factor) {
    double weight = weights[factor];
    return weight >= 0 ? weight : compute(factor);
  }

  private double compute(int factor) {
    double weight = scorer.weight(label(factor), position(factor));
    weights[factor] = weight;
    return weight;
  }

  /** Gives a factor the weight zero, which spares the scorer. */
  public void forbid(int factor) {
    weights[factor] = 0;
  }

  public boolean hasLabel(int factor) {
    return factor >= positions;
  }

  @SuppressWarnings("unchecked")
  public L label(int factor) {
    return (L) labels[owners[factor]];
  }

  public int position(int factor) {
    return factor - bases[owners[factor]];
  }

  public int length() {
    return positions - 1;
  }

  public int size() {
    return size;
  }
}
