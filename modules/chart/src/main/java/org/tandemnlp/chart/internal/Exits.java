package org.tandemnlp.chart.internal;

import static org.tandemnlp.chart.internal.Chart.END;
import static org.tandemnlp.chart.internal.Factors.ONE;
import static org.tandemnlp.chart.internal.Forest.UNIT;

/** The chart that cover no word: for each state, its exits with their omissions. */
final class Exits {
  /** A tail that weighs nothing. */
  private static final int NONE = Integer.MAX_VALUE;

  private final InputTables tables;
  private final Chart chart;
  private final SparseInts states = new SparseInts();
  private final SparseInts omissions = new SparseInts();

  Exits(InputTables tables, Chart chart) {
    this.tables = tables;
    this.chart = chart;
  }

  void reset() {
    states.reset(tables.network.states);
    omissions.reset(tables.network.omissions);
  }

  /** The tail for all ways to leave a state. */
  int of(int state) {
    int tail = states.get(state);
    return tail != SparseInts.UNKNOWN ? tail : states.put(state, build(state));
  }

  double weight(int tail) {
    return tail < 0 ? tables.factors.weight(~tail) : tail == NONE ? 0 : chart.inside(tail);
  }

  private int build(int state) {
    ArcTable exits = tables.network.exits;
    if (exits.to(state) == exits.from(state) + 1) {
      return way(exits.a(exits.from(state)));
    }
    int list = END;
    for (int exit = exits.from(state); exit < exits.to(state); exit++) {
      list = add(ONE, way(exits.a(exit)), UNIT, list);
    }
    return union(list);
  }

  private int way(int exit) {
    int way = UNIT;
    for (int omitted : tables.network.omitted[exit]) {
      int tail = omissions.get(omitted);
      tail = tail != SparseInts.UNKNOWN ? tail : omissions.put(omitted, omission(omitted));
      way = way == UNIT ? tail : union(add(ONE, way, tail, END));
    }
    return way;
  }

  private int omission(int omitted) {
    int[] choices = tables.input.choices(omitted);
    if (choices.length == 1) {
      return Chart.leaf(choices[0]);
    }
    int list = END;
    for (int choice : choices) {
      list = add(choice, UNIT, UNIT, list);
    }
    return union(list);
  }

  private int add(int factor, int left, int right, int list) {
    double weight = tables.factors.weight(factor) * weight(left) * weight(right);
    return weight > 0 ? chart.link(chart.edge(0, 0, factor, left, right, weight), list) : list;
  }

  private int union(int list) {
    int node = chart.nodes();
    chart.mergeAll(list, node);
    return list == END ? NONE : node;
  }
}
