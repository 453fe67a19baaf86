package org.tandemnlp.chart.internal;

import static org.tandemnlp.chart.internal.Drafts.END;
import static org.tandemnlp.chart.internal.Forest.UNIT;

import java.util.Arrays;

/** Makes a forest of the drafts that carry a share of the goal's weight. */
final class Harvest {
  private final Drafts drafts;
  private final Forest forest;

  /** The kept nodes, heads first, each after its kept edges and their number. */
  private final Ints kept = new Ints();

  /** By node: the share of the goal's weight that goes through it, and its number in the forest. */
  private double[] shares = new double[0];

  private int[] numbers = new int[0];

  Harvest(Drafts drafts, Forest forest) {
    this.drafts = drafts;
    this.forest = forest;
  }

  /** Leaves out each edge with less than the given share, unless it is its node's heaviest. */
  void reap(int goal, double floor) {
    if (shares.length <= goal) {
      shares = new double[2 * goal];
      numbers = new int[2 * goal];
    }
    Arrays.fill(shares, 0, goal, 0);
    shares[goal] = 1;
    for (int node = goal; node > UNIT; node--) {
      if (shares[node] > 0) {
        choose(node, floor);
      }
    }
    while (kept.size() > 0) {
      copy(kept.removeLast(), kept.removeLast());
    }
    forest.setGoal(numbers[goal]);
  }

  private void choose(int node, double floor) {
    int before = kept.size();
    int heaviest = drafts.head(node);
    if (drafts.next(heaviest) == END) {
      keep(heaviest, shares[node]);
    } else {
      double scale = shares[node] / drafts.inside(node);
      for (int edge = heaviest; edge != END; edge = drafts.next(edge)) {
        if (scale * drafts.weight(edge) >= floor) {
          keep(edge, Math.max(Double.MIN_NORMAL, scale * drafts.weight(edge)));
        }
        heaviest = drafts.weight(edge) > drafts.weight(heaviest) ? edge : heaviest;
      }
      if (kept.size() == before) {
        keep(heaviest, shares[node]);
      }
    }
    kept.add((kept.size() - before) / 3);
    kept.add(node);
  }

  private void keep(int edge, double share) {
    kept.add(reach(drafts.right(edge), share));
    kept.add(reach(drafts.left(edge), share));
    kept.add(edge);
  }

  /** Returns a node as it is. A leaf enters the forest at once, and ~ its number comes back. */
  private int reach(int tail, double share) {
    if (tail < 0) {
      return ~forest.node(~tail, UNIT, UNIT);
    }
    shares[tail] += share;
    return tail;
  }

  private void copy(int node, int edges) {
    for (int i = 0; i < edges; i++) {
      int factor = drafts.factor(kept.removeLast());
      forest.addEdge(factor, number(kept.removeLast()), number(kept.removeLast()));
    }
    numbers[node] = forest.closeNode();
  }

  private int number(int tail) {
    return tail < 0 ? ~tail : numbers[tail];
  }
}
