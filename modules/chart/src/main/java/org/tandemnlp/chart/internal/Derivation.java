package org.tandemnlp.chart.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One way through a forest: a tree of factors. */
public final class Derivation {
  static final Derivation EMPTY = new Derivation(Factors.ONE, null, null, 1, 0);

  private final int factor;
  private final @Nullable Derivation left;
  private final @Nullable Derivation right;
  private final double weight;
  private final long signature;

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
    Ints backwards = new Ints();
    Deque<Derivation> pending = new ArrayDeque<>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Derivation next = pending.pop();
      if (next.left != null && next.right != null) {
        backwards.add(next.factor);
        pending.push(next.left);
        pending.push(next.right);
      }
    }
    int[] factors = new int[backwards.size()];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = backwards.removeLast();
    }
    return factors;
  }
}
