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

  private final Reading reading;
  private final Lookahead lookahead;
  private final Attempts attempts;
  private final Waiting waiting;
  private final Sums slots = new Sums();
  private final Sums rules = new Sums();

  /** By rule, its last attempt. It is never cleared, and so is checked when it is read. */
  private int[] latest = new int[0];

  private double trust;
  private int position;
  private int first;
  private long steps;

  Predictor(Reading reading, Lookahead lookahead, Attempts attempts, Waiting waiting) {
    this.reading = reading;
    this.lookahead = lookahead;
    this.attempts = attempts;
    this.waiting = waiting;
  }

  void reset(Search search) {
    trust = search.trust();
    int ruleCount = reading.network.starts.length;
    slots.reset(reading.network.slots);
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
    first = attempts.size();
    for (int round = 0; !slots.isEmpty(); round++) {
      while (!slots.isEmpty()) {
        int slot = slots.next();
        double gain = slots.take();
        int cell = waiting.cell(position, slot);
        double had = waiting.forward(cell);
        if (had == 0 ? gain >= least : round < ROUNDS && gain > had) {
          spread(slot, gain * trust);
          waiting.raise(cell, gain);
        } else if (had > 0) {
          waiting.raise(cell, gain);
        }
      }
      while (!rules.isEmpty()) {
        feed(rules.next(), rules.take(), least);
      }
    }
  }

  /** The attempt at a rule that was begun at the last position predicted, or {@link #NONE}. */
  int attempt(int rule) {
    int attempt = latest[rule];
    return attempt >= first && attempt < attempts.size() && attempts.rule(attempt) == rule
        ? attempt
        : NONE;
  }

  private void spread(int slot, double gain) {
    int last = reading.to(slot);
    steps += last - reading.from(slot);
    for (int member = reading.from(slot); member < last; member++) {
      rules.add(reading.rule(member), gain * reading.weight(member));
    }
  }

  private void feed(int rule, double gain, double least) {
    int attempt = attempt(rule);
    if (attempt == NONE) {
      if (gain < least || !lookahead.ruleStarts(rule, position)) {
        return;
      }
      attempt = begin(rule);
    }
    attempts.raise(attempt, gain);
    int last = attempt + 1 < attempts.size() ? attempts.firstCall(attempt + 1) : waiting.size();
    for (int call = attempts.firstCall(attempt); call < last; call++) {
      slots.add(waiting.slot(call), gain * waiting.weight(call));
    }
  }

  private int begin(int rule) {
    int attempt = attempts.add(rule, position, reading.earliestEnd(rule, position), waiting.size());
    latest[rule] = attempt;
    Rows openings = reading.network.openings;
    Factors<?> factors = reading.factors;
    for (int arc = openings.from(rule); arc < openings.to(rule); arc++) {
      if (!lookahead.allows(openings.a(arc), openings.b(arc), position)) {
        continue;
      }
      int begin = reading.factor(reading.network.begins[rule], position);
      int factor = reading.factor(openings.c(arc), position);
      double weight = factors.weight(begin) * factors.weight(factor);
      if (weight > 0) {
        waiting.add(
            position,
            openings.a(arc),
            attempt,
            openings.b(arc),
            factor,
            Drafts.leaf(begin),
            weight);
      }
    }
    return attempt;
  }
}
