package org.tandemnlp.chart.internal;

import org.jspecify.annotations.Nullable;

/** One way through a forest: a tree of factors. */
public final class Derivation {
  static final Derivation EMPTY = new Derivation(Factors.ONE, null, null, 1, 0);

  private final int factor;
  private final @Nullable Derivation left;
  private final @Nullable Derivation right;
  private final double weight;
  private final long signature;
  private final int size;

  private Derivation(
      int factor,
      @Nullable Derivation left,
      @Nullable Derivation right,
      double weight,
      long signature) {
    this.factor = factor;
    this.left = left;
    this.right = right;
    this.weight = weight;
    this.signature = signature;
    size = left == null || right == null ? 0 : left.size + right.size + 1;
  }

  static Derivation of(Forest forest, int edge, Derivation left, Derivation right, long signature) {
    double weight = forest.ownWeight(edge) * left.weight * right.weight;
    return new Derivation(forest.factor(edge), left, right, weight, signature);
  }

  public double weight() {
    return weight;
  }

  public long signature() {
    return signature;
  }

  /**
   * The factors, tails first. For a parse, that is sentence order: a rule's beginning, its words
   * and arguments (each followed by its member and call factors), its omissions, its end.
   */
  public int[] factors() {
    int[] factors = new int[size];
    write(factors, 0);
    return factors;
  }

  /** It recurs only into the smaller tail, so that a long sentence needs no deep stack. */
  private void write(int[] factors, int from) {
    Derivation next = this;
    int at = from;
    while (next.left != null && next.right != null) {
      factors[at + next.size - 1] = next.factor;
      if (next.left.size < next.right.size) {
        next.left.write(factors, at);
        at += next.left.size;
        next = next.right;
      } else {
        next.right.write(factors, at + next.left.size);
        next = next.left;
      }
    }
  }
}
