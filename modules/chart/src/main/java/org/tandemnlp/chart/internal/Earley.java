package org.tandemnlp.chart.internal;

import static org.tandemnlp.chart.internal.Drafts.END;
import static org.tandemnlp.chart.internal.Forest.UNIT;

import java.util.Arrays;

/**
 * Earley's parser over a {@link Network}, with an optional beam.
 *
 * <p>An item is a state over a span; a constituent is a finished rule over a span; an argument is
 * the constituents that can fill one slot over a span. The spans that end at one word are filled
 * from the shortest to the longest, so a node's weight is whole before anything uses it.
 *
 * <p>The beam looks at <em>forward</em> weights: an edge's own, times that of the context in which
 * its rule was predicted. All the edges that end at one word then account for the same words, and
 * can be set against the heaviest that took the last of them.
 *
 * <p>A parser keeps its arrays between sentences. It serves one thread, and the forest that it
 * returns lasts until its next parse.
 */
public final class Earley {
  /**
   * Getting from an awaited slot down to the rule that takes a word divides the weight by this or
   * more, nearly always. Cross-validation lost answers at 50, and none at 7.
   */
  private static final double DESCENT = 7;

  private final Reading reading = new Reading();
  private final Drafts drafts = new Drafts();
  private final Attempts attempts = new Attempts();
  private final Waiting waiting = new Waiting();
  private final Lookahead lookahead = new Lookahead(reading);
  private final Predictor predictor = new Predictor(reading, lookahead, attempts, waiting);
  private final Exits exits = new Exits(reading, drafts);
  private final Forest forest = new Forest(new Factors<>(0, (label, position) -> 1));
  private final Harvest harvest = new Harvest(reading, drafts, forest);
  private Search search = Search.exhaustive(0, 0);
  private long steps;

  /** The items that end at the last word taken. */
  private final Ints column = new Ints();

  /** The constituents of a span that have not been offered to their slots yet. */
  private final Ints layer = new Ints();

  /** By origin, lists of the edges that end in this column: into items, and from seeds. */
  private int[] moves = new int[0];

  private int[] sown = new int[0];

  /** The least forward weight that stays within the beam in this column. */
  private double least;

  /**
   * Parses a sentence.
   *
   * @throws WorkLimitException if that takes more steps than the search allows
   */
  public Forest parse(Network network, Input input, Search effort) {
    int length = input.factors().length();
    prepare(network, input, effort, length);
    for (int position = 0; position < length; position++) {
      scan(position);
      column.clear();
      for (int start = position; start >= 0; start--) {
        if ((moves[start] | sown[start]) != END) {
          fill(start, position + 1);
        }
      }
    }
    for (int i = 0; i < column.size(); i++) {
      if (drafts.key(drafts.head(column.get(i))) == Network.ACCEPT) {
        harvest.reap(column.get(i), search.floor());
      }
    }
    return forest;
  }

  private void prepare(Network network, Input input, Search effort, int length) {
    search = effort;
    least = Double.MIN_NORMAL;
    reading.reset(network, input);
    drafts.reset(Math.max(network.states, network.slots));
    attempts.reset();
    predictor.reset(search);
    steps = (long) length * (network.slots + reading.active.size());
    checkWork();
    waiting.reset(length, network.slots);
    lookahead.reset();
    exits.reset();
    forest.reset(input.factors());
    column.clear();
    layer.clear();
    if (moves.length < length) {
      moves = new int[2 * length];
      sown = new int[2 * length];
    }
    Arrays.fill(moves, 0, length, END);
    Arrays.fill(sown, 0, length, END);
  }

  /** Notes the slots that the column's items wait for. */
  private void enlist(int position, double bar) {
    if (position == 0) {
      waiting.add(0, Network.ROOT, Attempts.WHOLE, Network.ACCEPT, Factors.ONE, UNIT, 1);
      predictor.await(Network.ROOT, 1);
    }
    Rows calls = reading.network.calls;
    for (int i = 0; i < column.size(); i++) {
      int item = column.get(i);
      int state = drafts.key(drafts.head(item));
      int owner = drafts.owner(drafts.head(item));
      for (int call = calls.from(state); call < calls.to(state); call++) {
        if (!lookahead.allows(calls.a(call), calls.b(call), position)) {
          continue;
        }
        int factor = reading.factor(calls.c(call), position);
        double weight = drafts.inside(item) * reading.factors.weight(factor);
        double forward = weight * attempts.context(owner);
        if (forward >= bar) {
          waiting.add(position, calls.a(call), owner, calls.b(call), factor, item, weight);
          predictor.await(calls.a(call), forward);
        }
      }
    }
  }

  /** Moves the column's items over a word, begins the rules that can, and draws the next beam. */
  private void scan(int position) {
    int first = drafts.edges();
    for (int i = 0; i < column.size(); i++) {
      advance(column.get(i), position);
    }
    int firstNew = drafts.edges();
    double heaviest = heaviest(first, false);
    if (lookahead.heaviest(position) > 0) {
      // If the word is better taken by a rule that has begun, few others are worth beginning.
      double bar =
          Math.max(least, DESCENT * heaviest * search.beam() / lookahead.heaviest(position));
      enlist(position, bar);
      predictor.predict(position, bar);
      begin(position);
    }
    heaviest = Math.max(heaviest, heaviest(firstNew, false));
    int firstSeed = drafts.edges();
    sow(position + 1);
    heaviest = Math.max(heaviest, heaviest(firstSeed, true));
    least = Math.max(Double.MIN_NORMAL, heaviest * search.beam());
    for (int edge = first; edge < drafts.edges(); edge++) {
      if (forward(edge, edge >= firstSeed) < least) {
        continue;
      }
      if (edge < firstSeed) {
        defer(edge);
      } else {
        sown[drafts.owner(edge)] = drafts.link(edge, sown[drafts.owner(edge)]);
      }
    }
    checkWork();
  }

  /** The highest forward weight among the edges from the given one on. */
  private double heaviest(int first, boolean seeds) {
    double heaviest = 0;
    for (int edge = first; edge < drafts.edges(); edge++) {
      double forward = forward(edge, seeds);
      heaviest = forward > heaviest ? forward : heaviest;
    }
    return heaviest;
  }

  private double forward(int edge, boolean seed) {
    int owner = drafts.owner(edge);
    return drafts.weight(edge)
        * (seed ? waiting.forward(waiting.cell(owner, drafts.key(edge))) : attempts.context(owner));
  }

  private void advance(int item, int position) {
    int state = drafts.key(drafts.head(item));
    Rows gaps = reading.network.gaps;
    for (int arc = gaps.from(state), to = gaps.to(state); arc < to; arc++) {
      take(item, gaps.a(arc), gaps.b(arc), position);
    }
    WordArcs words = reading.network.words;
    int first = words.first(state, reading.words[position], reading.next[position]);
    for (int arc = first; arc != WordArcs.END; arc = words.next(arc)) {
      take(item, words.target(arc), words.step(arc), position);
    }
  }

  private void take(int item, int target, int step, int position) {
    if (!reading.goesOn(target, position + 1)) {
      return;
    }
    int factor = reading.factor(step, position);
    double weight = reading.factors.weight(factor) * drafts.inside(item);
    if (weight > 0) {
      drafts.edge(target, drafts.owner(drafts.head(item)), factor, item, UNIT, weight);
    }
  }

  /** Moves the new attempts over their first word. */
  private void begin(int position) {
    Chains firsts = lookahead.firsts;
    for (int arc = firsts.first(position); arc != Chains.END; arc = firsts.next(arc)) {
      int attempt = predictor.attempt(firsts.a(arc));
      if (attempt != Predictor.NONE) {
        int begin = reading.factor(reading.network.begins[firsts.a(arc)], position);
        double weight = reading.factors.weight(begin) * reading.factors.weight(firsts.c(arc));
        drafts.edge(firsts.b(arc), attempt, firsts.c(arc), Drafts.leaf(begin), UNIT, weight);
      }
    }
  }

  /** Makes an edge for each seed that ends here. In place of an owner, it has its start. */
  private void sow(int end) {
    Chains seeds = reading.seeds;
    for (int s = seeds.first(end); s != Chains.END; s = seeds.next(s)) {
      int own = reading.seedFactors.get(seeds.c(s));
      int price = reading.seedFactors.get(seeds.c(s) + 1);
      if (waiting.forward(waiting.cell(seeds.b(s), seeds.a(s))) > 0) {
        double weight = reading.factors.weight(own) * reading.factors.weight(price);
        drafts.edge(seeds.a(s), seeds.b(s), price, Drafts.leaf(own), UNIT, weight);
      }
    }
  }

  private void defer(int edge) {
    int origin = attempts.origin(drafts.owner(edge));
    moves[origin] = drafts.link(edge, moves[origin]);
  }

  private void fill(int start, int end) {
    for (int i = gather(start); i < column.size(); i++) {
      int edge = drafts.head(column.get(i));
      if (reading.network.exits.has(drafts.key(edge))) {
        finish(drafts.key(edge), drafts.owner(edge), column.get(i), end);
      }
    }
    // Each layer of constituents wraps one of the layer before, and no word.
    for (int depth = 0; layer.size() > 0 || sown[start] != END; depth++) {
      int first = drafts.nodes();
      drafts.mergeAll(sown[start], first);
      sown[start] = END;
      while (layer.size() > 0) {
        offer(layer.removeLast(), start, first);
      }
      for (int argument = first, last = drafts.nodes(); argument < last; argument++) {
        complete(argument, start, end, depth < search.depth());
      }
    }
    // These items hold just one argument, so they cannot finish yet.
    gather(start);
    checkWork();
  }

  /** Makes items of the edges from an origin, and returns the first one's place in the column. */
  private int gather(int origin) {
    int place = column.size();
    int first = drafts.nodes();
    drafts.mergeAll(moves[origin], first);
    moves[origin] = END;
    for (int item = first; item < drafts.nodes(); item++) {
      column.add(item);
    }
    return place;
  }

  private void finish(int state, int owner, int item, int end) {
    if (end >= attempts.earliestEnd(owner)) {
      int rule = attempts.rule(owner);
      int exit = exits.of(state);
      int factor = reading.factor(reading.network.ends[rule], end);
      double weight = drafts.inside(item) * exits.weight(exit) * reading.factors.weight(factor);
      if (weight * attempts.context(owner) >= least) {
        layer.add(drafts.node(drafts.edge(rule, owner, factor, item, exit, weight)));
      }
    }
  }

  /** Adds a constituent to the arguments, from the given node on, of the slots that it can fill. */
  private void offer(int constituent, int start, int since) {
    Chains uses = reading.uses;
    double inside = drafts.inside(constituent);
    int rule = drafts.key(drafts.head(constituent));
    for (int use = uses.first(rule); use != Chains.END; use = uses.next(use)) {
      int slot = uses.a(use);
      double weight = inside * reading.weight(uses.b(use));
      if (weight * waiting.forward(waiting.cell(start, slot)) >= least) {
        drafts.merge(drafts.edge(slot, 0, ~uses.b(use), constituent, UNIT, weight), since);
      }
      steps++;
    }
  }

  /** Moves the calls that wait for an argument over it. */
  private void complete(int argument, int start, int end, boolean mayStack) {
    double inside = drafts.inside(argument);
    int cell = waiting.cell(start, drafts.key(drafts.head(argument)));
    for (int call = waiting.first(cell); call != Waiting.END; call = waiting.next(call)) {
      int owner = waiting.owner(call);
      int target = waiting.target(call);
      double weight = inside * waiting.weight(call);
      if (weight * attempts.context(owner) >= least
          && (target >= 0 ? reading.goesOn(target, end) : mayStack)) {
        int edge =
            drafts.edge(target, owner, waiting.factor(call), waiting.item(call), argument, weight);
        if (target >= 0) {
          defer(edge);
        } else {
          finish(~target, owner, drafts.node(edge), end);
        }
      }
      steps++;
    }
  }

  private void checkWork() {
    if (steps + predictor.steps() + 4L * (drafts.edges() + waiting.size()) > search.work()) {
      throw new WorkLimitException(search.work());
    }
  }
}
