package org.tandemnlp.chart.internal;

import static org.tandemnlp.chart.internal.Drafts.END;
import static org.tandemnlp.chart.internal.Factors.ONE;
import static org.tandemnlp.chart.internal.Forest.UNIT;

/** The drafts that cover no word: for each state, its exits with their omissions. */
final class Exits {
  /** A tail that weighs nothing. */
  private static final int NONE = Integer.MAX_VALUE;

  private final Reading reading;
  private final Drafts drafts;
  private final Memo states = new Memo();
  private final Memo omissions = new Memo();

  Exits(Reading reading, Drafts drafts) {
    this.reading = reading;
    this.drafts = drafts;
  }

  void reset() {
    states.reset(reading.network.states);
    omissions.reset(reading.network.omissions);
  }

  /** The tail for all ways to leave a state. */
  int of(int state) {
    int tail = states.get(state);
    return tail != Memo.UNKNOWN ? tail : states.put(state, build(state));
  }

  double weight(int tail) {
    return tail < 0 ? reading.factors.weight(~tail) : tail == NONE ? 0 : drafts.inside(tail);
  }

  private int build(int state) {
    Rows exits = reading.network.exits;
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
    for (int omitted : reading.network.omitted[exit]) {
      int tail = omissions.get(omitted);
      tail = tail != Memo.UNKNOWN ? tail : omissions.put(omitted, omission(omitted));
      way = way == UNIT ? tail : union(add(ONE, way, tail, END));
    }
    return way;
  }

  private int omission(int omitted) {
    int[] choices = reading.input.choices(omitted);
    if (choices.length == 1) {
      return Drafts.leaf(choices[0]);
    }
    int list = END;
    for (int choice : choices) {
      list = add(choice, UNIT, UNIT, list);
    }
    return union(list);
  }

  private int add(int factor, int left, int right, int list) {
    double weight = reading.factors.weight(factor) * weight(left) * weight(right);
    return weight > 0 ? drafts.link(drafts.edge(0, 0, factor, left, right, weight), list) : list;
  }

  private int union(int list) {
    int node = drafts.nodes();
    drafts.mergeAll(list, node);
    return list == END ? NONE : node;
  }
}
