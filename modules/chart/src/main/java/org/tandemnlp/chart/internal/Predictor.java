package org.tandemnlp.chart.internal;

/**
 * Earley's prediction, with forward weights (Stolcke 1995). Weight flows from the slots that are
 * awaited to their members, from those to the slots that they open with, and so on in rounds.
 *
 * <p>Weights are not probabilities, so the flow round a left recursion need not die down. It only
 * guides the beam, so a slot passes on later weight only for a few rounds, and only if that
 * outweighs what it had.
 */
final class Predictor {
  static final int NONE = -1;
  private static final int ROUNDS = 2;

  private final InputTables tables;
  private final Lookahead lookahead;
  private final Predictions predictions;
  private final WaitingItems waiting;
  private final SparseSums slots = new SparseSums();
  private final SparseSums rules = new SparseSums();

  /** By rule, its last prediction. It is never cleared, and so is checked when it is read. */
  private int[] latest = new int[0];

  private double openRulePenalty;
  private int position;
  private int first;
  private long steps;

  Predictor(
      InputTables tables, Lookahead lookahead, Predictions predictions, WaitingItems waiting) {
    this.tables = tables;
    this.lookahead = lookahead;
    this.predictions = predictions;
    this.waiting = waiting;
  }

  void reset(Search search) {
    openRulePenalty = search.openRulePenalty();
    int ruleCount = tables.network.starts.length;
    slots.reset(tables.network.slots);
    rules.reset(ruleCount);
    latest = latest.length < ruleCount ? new int[ruleCount] : latest;
    steps = 0;
  }

  long steps() {
    return steps;
  }

  /** Notes the forward weight of a call that waits at the next position to be predicted. */
  void await(int slot, double forward) {
    slots.add(slot, forward);
  }

  /** Begins the rules that reach a forward weight. */
  void predict(int at, double least) {
    position = at;
    first = predictions.size();
    for (int round = 0; !slots.isEmpty(); round++) {
      while (!slots.isEmpty()) {
        int slot = slots.next();
        double gain = slots.take();
        int cell = waiting.cell(position, slot);
        double had = waiting.forward(cell);
        if (had == 0 ? gain >= least : round < ROUNDS && gain > had) {
          spread(slot, gain * openRulePenalty);
          waiting.raise(cell, gain);
        } else if (had > 0) {
          waiting.raise(cell, gain);
        }
      }
      while (!rules.isEmpty()) {
        predictRule(rules.next(), rules.take(), least);
      }
    }
  }

  /** The prediction at a rule that was begun at the last position predicted, or {@link #NONE}. */
  int prediction(int rule) {
    int prediction = latest[rule];
    return prediction >= first
            && prediction < predictions.size()
            && predictions.rule(prediction) == rule
        ? prediction
        : NONE;
  }

  private void spread(int slot, double gain) {
    int last = tables.to(slot);
    steps += last - tables.from(slot);
    for (int member = tables.from(slot); member < last; member++) {
      rules.add(tables.rule(member), gain * tables.weight(member));
    }
  }

  private void predictRule(int rule, double gain, double least) {
    int prediction = prediction(rule);
    if (prediction == NONE) {
      if (gain < least || !lookahead.ruleStarts(rule, position)) {
        return;
      }
      prediction = begin(rule);
    }
    predictions.raise(prediction, gain);
    int last =
        prediction + 1 < predictions.size()
            ? predictions.firstCall(prediction + 1)
            : waiting.size();
    for (int call = predictions.firstCall(prediction); call < last; call++) {
      slots.add(waiting.slot(call), gain * waiting.weight(call));
    }
  }

  private int begin(int rule) {
    int prediction =
        predictions.add(rule, position, tables.earliestEnd(rule, position), waiting.size());
    latest[rule] = prediction;
    ArcTable openings = tables.network.openings;
    Factors<?> factors = tables.factors;
    for (int arc = openings.from(rule); arc < openings.to(rule); arc++) {
      if (!lookahead.allows(openings.a(arc), openings.b(arc), position)) {
        continue;
      }
      int begin = tables.factor(tables.network.begins[rule], position);
      int factor = tables.factor(openings.c(arc), position);
      double weight = factors.weight(begin) * factors.weight(factor);
      if (weight > 0) {
        waiting.add(
            position,
            openings.a(arc),
            prediction,
            openings.b(arc),
            factor,
            Chart.leaf(begin),
            weight);
      }
    }
    return prediction;
  }
}
