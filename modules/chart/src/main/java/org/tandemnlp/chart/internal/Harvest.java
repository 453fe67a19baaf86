package org.tandemnlp.chart.internal;

import static org.tandemnlp.chart.internal.Drafts.END;
import static org.tandemnlp.chart.internal.Forest.UNIT;

import java.util.Arrays;

/** Makes a forest of the drafts that carry a share of the goal's weight. */
final class Harvest {
  private final Reading reading;
  private final Drafts drafts;
  private final Forest forest;

  /** The kept nodes, heads first. Each has lost the edges that are not kept. */
  private final Ints kept = new Ints();

  /** Factor to its leaf in the forest. */
  private final Memo leaves = new Memo();

  /** By node: the share of the goal's weight that goes through it, and its number in the forest. */
  private double[] shares = new double[0];

  private int[] numbers = new int[0];

  Harvest(Reading reading, Drafts drafts, Forest forest) {
    this.reading = reading;
    this.drafts = drafts;
    this.forest = forest;
  }

  /** Leaves out each edge with less than the given share, unless it is its node's heaviest. */
  void reap(int goal, double floor) {
    if (shares.length <= goal) {
      shares = new double[2 * goal];
      numbers = new int[2 * goal];
    }
    leaves.reset(reading.factors.size());
    Arrays.fill(shares, 0, goal, 0);
    shares[goal] = 1;
    for (int node = goal; node > UNIT; node--) {
      if (shares[node] > 0) {
        choose(node, floor);
        kept.add(node);
      }
    }
    while (kept.size() > 0) {
      copy(kept.removeLast());
    }
    forest.setGoal(numbers[goal]);
  }

  private void choose(int node, double floor) {
    int heaviest = drafts.head(node);
    int list = END;
    if (drafts.next(heaviest) != END) {
      double scale = shares[node] / drafts.inside(node);
      for (int edge = heaviest, next; edge != END; edge = next) {
        next = drafts.next(edge);
        if (scale * drafts.weight(edge) >= floor) {
          list = keep(edge, Math.max(Double.MIN_NORMAL, scale * drafts.weight(edge)), list);
        }
        heaviest = drafts.weight(edge) > drafts.weight(heaviest) ? edge : heaviest;
      }
    }
    drafts.setHead(node, list != END ? list : keep(heaviest, shares[node], END));
  }

  private int keep(int edge, double share, int list) {
    reach(drafts.left(edge), share);
    reach(drafts.right(edge), share);
    return drafts.link(edge, list);
  }

  /** A leaf enters the forest at once, as a node's edges must lie together there. */
  private void reach(int tail, double share) {
    if (tail >= 0) {
      shares[tail] += share;
    } else if (leaves.get(~tail) == Memo.UNKNOWN) {
      leaves.put(~tail, reading.factors.hasLabel(~tail) ? forest.node(~tail, UNIT, UNIT) : UNIT);
    }
  }

  private void copy(int node) {
    for (int edge = drafts.head(node); edge != END; edge = drafts.next(edge)) {
      int factor = drafts.factor(edge);
      factor = factor < 0 ? reading.price(drafts.key(edge), ~factor) : factor;
      forest.addEdge(factor, number(drafts.left(edge)), number(drafts.right(edge)));
    }
    numbers[node] = forest.closeNode();
  }

  private int number(int tail) {
    return tail < 0 ? leaves.get(~tail) : numbers[tail];
  }
}
