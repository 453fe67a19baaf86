package org.tandemnlp.chart.internal;

import java.util.Arrays;
import java.util.List;

/**
 * The likeliest signatures of a forest, each with the summed weight of its derivations.
 *
 * <p>The heaviest derivation need not belong to the likeliest meaning, when a rival's weight is
 * split over many near-equal derivations. Finding the likeliest is NP-hard, so this pass keeps, at
 * each node, only a few signatures, and only those whose posterior reaches a floor. With a floor of
 * zero and no limit it is exact; otherwise each sum is a lower bound.
 */
public final class Marginals {
  /** Derivations that share a signature. */
  public static final class Group {
    private double weight;
    private Derivation best;

    private Group(double weight, Derivation best) {
      this.weight = weight;
      this.best = best;
    }

    public double weight() {
      return weight;
    }

    public Derivation best() {
      return best;
    }
  }

  private static final Group[] NO_GROUPS = {};

  private final Forest forest;
  private final Signature signature;
  private final Group[][] groups;

  /** The groups of the node in hand. */
  private Group[] open = new Group[16];

  private int size;

  private Marginals(Forest forest, Signature signature) {
    this.forest = forest;
    this.signature = signature;
    groups = new Group[forest.nodes()][];
    groups[Forest.UNIT] = new Group[] {new Group(1, Derivation.EMPTY)};
  }

  /** At most {@code limit} groups, heaviest first. */
  public static List<Group> of(Forest forest, Signature signature, int limit, double floor) {
    if (forest.isEmpty()) {
      return List.of();
    }
    Marginals pass = new Marginals(forest, signature);
    double[] outsides = forest.outsides();
    for (int node = 1; node <= forest.goal(); node++) {
      boolean likely = outsides[node] * forest.inside(node) > floor;
      pass.groups[node] = likely ? pass.gather(node, floor / outsides[node], limit) : NO_GROUPS;
    }
    return List.of(pass.groups[forest.goal()]);
  }

  private Group[] gather(int node, double least, int limit) {
    size = 0;
    for (int edge = forest.firstEdge(node); edge < forest.firstEdge(node + 1); edge++) {
      double own = forest.ownWeight(edge);
      for (Group left : groups[forest.left(edge)]) {
        for (Group right : groups[forest.right(edge)]) {
          double weight = own * left.weight * right.weight;
          if (weight <= least) {
            break;
          }
          add(edge, left.best, right.best, weight);
        }
      }
    }
    Group[] kept = new Group[Math.min(limit, size)];
    // Few are kept, so each is simply picked from the rest.
    for (int rank = 0; rank < kept.length; rank++) {
      int heaviest = rank;
      for (int i = rank + 1; i < size; i++) {
        heaviest = open[i].weight > open[heaviest].weight ? i : heaviest;
      }
      kept[rank] = open[heaviest];
      open[heaviest] = open[rank];
    }
    return kept;
  }

  private void add(int edge, Derivation left, Derivation right, double weight) {
    long own = signature.of(forest.factor(edge), left.signature(), right.signature());
    for (int i = 0; i < size; i++) {
      Group group = open[i];
      if (group.best.signature() == own) {
        group.weight += weight;
        if (forest.ownWeight(edge) * left.weight() * right.weight() > group.best.weight()) {
          group.best = Derivation.of(forest, edge, left, right, own);
        }
        return;
      }
    }
    open = size < open.length ? open : Arrays.copyOf(open, 2 * size);
    open[size++] = new Group(weight, Derivation.of(forest, edge, left, right, own));
  }
}
