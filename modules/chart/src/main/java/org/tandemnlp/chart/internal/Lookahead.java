package org.tandemnlp.chart.internal;

import java.util.Arrays;

/**
 * What can start at each word of a sentence, worked out from the words up before parsing begins.
 *
 * <p>A set of positions is one long, with a bit for each position modulo 64. In a longer sentence
 * it lets too much through, which costs only time.
 */
final class Lookahead {
  /** Position to (rule, target, factor), for the arcs by which a rule can start with that word. */
  final IntMultimap firsts = new IntMultimap();

  private final InputTables tables;
  private double[] heaviest = new double[0];

  /** By rule and by slot, where it can start; and by rule, where its anchors allow that. */
  private long[] rules = new long[0];

  private long[] slots = new long[0];
  private long[] anchored = new long[0];

  Lookahead(InputTables tables) {
    this.tables = tables;
  }

  void reset() {
    int length = tables.length;
    Network network = tables.network;
    heaviest = heaviest.length < length ? new double[2 * length] : heaviest;
    slots = slots.length < network.slots ? new long[network.slots] : slots;
    if (rules.length < network.starts.length) {
      rules = new long[network.starts.length];
      anchored = new long[rules.length];
    }
    Arrays.fill(heaviest, 0, length, 0);
    Arrays.fill(slots, 0, network.slots, 0);
    firsts.clear();
    for (int end = 1; end <= length; end++) {
      for (int s = tables.axioms.first(end); s != IntMultimap.END; s = tables.axioms.next(s)) {
        slots[tables.axioms.a(s)] |= 1L << tables.axioms.b(s);
        // An axiom may take several words, so its weight says nothing about the first.
        heaviest[tables.axioms.b(s)] = Double.POSITIVE_INFINITY;
      }
    }
    for (int i = 0; i < tables.active.size(); i++) {
      addGapStarts(tables.active.get(i));
    }
    for (int position = 0; position < length; position++) {
      addWordStarts(tables.words[position], position);
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = tables.active.size() - 1; i >= 0; i--) {
        changed |= inherit(tables.active.get(i));
      }
    }
  }

  private void addGapStarts(int rule) {
    int last = tables.lastStart(rule);
    int state = tables.network.starts[rule];
    long own = 0;
    ArcTable gaps = tables.network.gaps;
    for (int arc = gaps.from(state), to = gaps.to(state); arc < to; arc++) {
      int factor = tables.factor(gaps.b(arc), 0);
      for (int position = 0; position <= last; position++) {
        own |= note(rule, position, gaps.a(arc), factor + position);
      }
    }
    anchored[rule] = last < Long.SIZE - 1 ? (1L << (last + 1)) - 1 : -1;
    rules[rule] = 0;
    widen(rule, own);
  }

  private void addWordStarts(int word, int position) {
    if (word < 0 || word >= tables.network.vocabulary) {
      return;
    }
    ArcTable arcs = tables.network.firstWords;
    for (int arc = arcs.from(word), to = arcs.to(word); arc < to; arc++) {
      int rule = arcs.a(arc);
      if (tables.uses.first(rule) != IntMultimap.END
          && tables.earliestEnd(rule, position) <= tables.length) {
        widen(rule, note(rule, position, arcs.b(arc), tables.factor(arcs.c(arc), position)));
      }
    }
  }

  private long note(int rule, int position, int target, int factor) {
    double weight = tables.factors.weight(factor);
    if (weight == 0 || !tables.goesOn(target, position + 1)) {
      return 0;
    }
    weight *= tables.factors.weight(tables.factor(tables.network.begins[rule], position));
    heaviest[position] = weight > heaviest[position] ? weight : heaviest[position];
    firsts.add(position, rule, target, factor);
    return 1L << position;
  }

  /** A rule can start wherever a slot that it opens with can. */
  private boolean inherit(int rule) {
    ArcTable openings = tables.network.openings;
    long more = 0;
    for (int arc = openings.from(rule), to = openings.to(rule); arc < to; arc++) {
      more |= slots[openings.a(arc)];
    }
    return widen(rule, more & anchored[rule]);
  }

  /** Returns whether any slot has gained a position. */
  private boolean widen(int rule, long positions) {
    long gained = 0;
    if ((positions & ~rules[rule]) != 0) {
      rules[rule] |= positions;
      IntMultimap uses = tables.uses;
      for (int use = uses.first(rule); use != IntMultimap.END; use = uses.next(use)) {
        gained |= positions & ~slots[uses.a(use)];
        slots[uses.a(use)] |= positions;
      }
    }
    return gained != 0;
  }

  boolean ruleStarts(int rule, int position) {
    return ((rules[rule] >>> position) & 1) != 0;
  }

  /** Whether a call can be of use at a position. The target is ~ a state for a sole call. */
  boolean allows(int slot, int target, int position) {
    return ((slots[slot] >>> position) & 1) != 0
        && (target < 0 || tables.goesOnLater(target, position + 1));
  }

  /** The most weight that a rule can get by beginning with a word. */
  double heaviest(int position) {
    return heaviest[position];
  }
}
