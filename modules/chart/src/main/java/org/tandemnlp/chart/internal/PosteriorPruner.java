package org.tandemnlp.chart.internal;

import static org.tandemnlp.chart.internal.Chart.END;
import static org.tandemnlp.chart.internal.Forest.UNIT;

import java.util.Arrays;

/** Makes a forest of the chart that carry a share of the goal's weight. */
final class PosteriorPruner {
  private final InputTables tables;
  private final Chart chart;
  private final Forest forest;

  /** The kept nodes, heads first. Each has lost the edges that are not kept. */
  private final Ints kept = new Ints();

  /** Factor to its leaf in the forest. */
  private final SparseInts leaves = new SparseInts();

  /** By node: the share of the goal's weight that goes through it, and its number in the forest. */
  private double[] shares = new double[0];

  private int[] numbers = new int[0];

  PosteriorPruner(InputTables tables, Chart chart, Forest forest) {
    this.tables = tables;
    this.chart = chart;
    this.forest = forest;
  }

  /** Leaves out each edge with less than the given share, unless it is its node's heaviest. */
  void prune(int goal, double floor) {
    if (shares.length <= goal) {
      shares = new double[2 * goal];
      numbers = new int[2 * goal];
    }
    leaves.reset(tables.factors.size());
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
    int heaviest = chart.head(node);
    int list = END;
    if (chart.next(heaviest) != END) {
      double scale = shares[node] / chart.inside(node);
      for (int edge = heaviest, next; edge != END; edge = next) {
        next = chart.next(edge);
        if (scale * chart.weight(edge) >= floor) {
          list = keep(edge, Math.max(Double.MIN_NORMAL, scale * chart.weight(edge)), list);
        }
        heaviest = chart.weight(edge) > chart.weight(heaviest) ? edge : heaviest;
      }
    }
    chart.setHead(node, list != END ? list : keep(heaviest, shares[node], END));
  }

  private int keep(int edge, double share, int list) {
    reach(chart.left(edge), share);
    reach(chart.right(edge), share);
    return chart.link(edge, list);
  }

  /** A leaf enters the forest at once, as a node's edges must lie together there. */
  private void reach(int tail, double share) {
    if (tail >= 0) {
      shares[tail] += share;
    } else if (leaves.get(~tail) == SparseInts.UNKNOWN) {
      leaves.put(~tail, tables.factors.hasLabel(~tail) ? forest.node(~tail, UNIT, UNIT) : UNIT);
    }
  }

  private void copy(int node) {
    for (int edge = chart.head(node); edge != END; edge = chart.next(edge)) {
      int factor = chart.factor(edge);
      factor = factor < 0 ? tables.attachment(chart.key(edge), ~factor) : factor;
      forest.addEdge(factor, number(chart.left(edge)), number(chart.right(edge)));
    }
    numbers[node] = forest.closeNode();
  }

  private int number(int tail) {
    return tail < 0 ? leaves.get(~tail) : numbers[tail];
  }
}
