package org.tandemnlp.chart.internal;

import static org.tandemnlp.chart.internal.Chart.END;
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

  private final InputTables tables = new InputTables();
  private final Chart chart = new Chart();
  private final Predictions predictions = new Predictions();
  private final WaitingItems waiting = new WaitingItems();
  private final Lookahead lookahead = new Lookahead(tables);
  private final Predictor predictor = new Predictor(tables, lookahead, predictions, waiting);
  private final Exits exits = new Exits(tables, chart);
  private final Forest forest = new Forest(new Factors<>(0, (label, position) -> 1));
  private final PosteriorPruner pruner = new PosteriorPruner(tables, chart, forest);
  private Search search = Search.exhaustive(0, 0);
  private long steps;

  /** The items that end at the last word taken. */
  private final Ints column = new Ints();

  /** The constituents of a span that have not been offered to their slots yet. */
  private final Ints layer = new Ints();

  /** By origin, lists of the edges that end in this column: into items, and from axioms. */
  private int[] moves = new int[0];

  private int[] axiomEdges = new int[0];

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
        if ((moves[start] | axiomEdges[start]) != END) {
          fill(start, position + 1);
        }
      }
    }
    for (int i = 0; i < column.size(); i++) {
      if (chart.key(chart.head(column.get(i))) == Network.ACCEPT) {
        pruner.prune(column.get(i), search.floor());
      }
    }
    return forest;
  }

  private void prepare(Network network, Input input, Search effort, int length) {
    search = effort;
    least = Double.MIN_NORMAL;
    tables.reset(network, input);
    chart.reset(Math.max(network.states, network.slots));
    predictions.reset();
    predictor.reset(search);
    steps = (long) length * (network.slots + tables.active.size());
    checkWork();
    waiting.reset(length, network.slots);
    lookahead.reset();
    exits.reset();
    forest.reset(input.factors());
    column.clear();
    layer.clear();
    if (moves.length < length) {
      moves = new int[2 * length];
      axiomEdges = new int[2 * length];
    }
    Arrays.fill(moves, 0, length, END);
    Arrays.fill(axiomEdges, 0, length, END);
  }

  /** Notes the slots that the column's items wait for. */
  private void awaitCalls(int position, double bar) {
    if (position == 0) {
      waiting.add(0, Network.ROOT, Predictions.WHOLE, Network.ACCEPT, Factors.ONE, UNIT, 1);
      predictor.await(Network.ROOT, 1);
    }
    ArcTable calls = tables.network.calls;
    for (int i = 0; i < column.size(); i++) {
      int item = column.get(i);
      int state = chart.key(chart.head(item));
      int owner = chart.owner(chart.head(item));
      for (int call = calls.from(state); call < calls.to(state); call++) {
        if (!lookahead.allows(calls.a(call), calls.b(call), position)) {
          continue;
        }
        int factor = tables.factor(calls.c(call), position);
        double weight = chart.inside(item) * tables.factors.weight(factor);
        double forward = weight * predictions.context(owner);
        if (forward >= bar) {
          waiting.add(position, calls.a(call), owner, calls.b(call), factor, item, weight);
          predictor.await(calls.a(call), forward);
        }
      }
    }
  }

  /** Moves the column's items over a word, begins the rules that can, and draws the next beam. */
  private void scan(int position) {
    int first = chart.edges();
    for (int i = 0; i < column.size(); i++) {
      advance(column.get(i), position);
    }
    int firstNew = chart.edges();
    double heaviest = heaviest(first, false);
    if (lookahead.heaviest(position) > 0) {
      // If the word is better taken by a rule that has begun, few others are worth beginning.
      double bar =
          Math.max(
              least, search.descent() * heaviest * search.beam() / lookahead.heaviest(position));
      awaitCalls(position, bar);
      predictor.predict(position, bar);
      begin(position);
    }
    heaviest = Math.max(heaviest, heaviest(firstNew, false));
    int firstAxiom = chart.edges();
    scanAxioms(position + 1);
    heaviest = Math.max(heaviest, heaviest(firstAxiom, true));
    least = Math.max(Double.MIN_NORMAL, heaviest * search.beam());
    for (int edge = first; edge < chart.edges(); edge++) {
      if (forward(edge, edge >= firstAxiom) < least) {
        continue;
      }
      if (edge < firstAxiom) {
        defer(edge);
      } else {
        axiomEdges[chart.owner(edge)] = chart.link(edge, axiomEdges[chart.owner(edge)]);
      }
    }
    checkWork();
  }

  /** The highest forward weight among the edges from the given one on. */
  private double heaviest(int first, boolean axioms) {
    double heaviest = 0;
    for (int edge = first; edge < chart.edges(); edge++) {
      double forward = forward(edge, axioms);
      heaviest = forward > heaviest ? forward : heaviest;
    }
    return heaviest;
  }

  private double forward(int edge, boolean axiom) {
    int owner = chart.owner(edge);
    return chart.weight(edge)
        * (axiom
            ? waiting.forward(waiting.cell(owner, chart.key(edge)))
            : predictions.context(owner));
  }

  private void advance(int item, int position) {
    int state = chart.key(chart.head(item));
    ArcTable gaps = tables.network.gaps;
    for (int arc = gaps.from(state), to = gaps.to(state); arc < to; arc++) {
      take(item, gaps.a(arc), gaps.b(arc), position);
    }
    WordArcs words = tables.network.words;
    int first = words.first(state, tables.words[position], tables.next[position]);
    for (int arc = first; arc != WordArcs.END; arc = words.next(arc)) {
      take(item, words.target(arc), words.step(arc), position);
    }
  }

  private void take(int item, int target, int step, int position) {
    if (!tables.goesOn(target, position + 1)) {
      return;
    }
    int factor = tables.factor(step, position);
    double weight = tables.factors.weight(factor) * chart.inside(item);
    if (weight > 0) {
      chart.edge(target, chart.owner(chart.head(item)), factor, item, UNIT, weight);
    }
  }

  /** Moves the new predictions over their first word. */
  private void begin(int position) {
    IntMultimap firsts = lookahead.firsts;
    for (int arc = firsts.first(position); arc != IntMultimap.END; arc = firsts.next(arc)) {
      int prediction = predictor.prediction(firsts.a(arc));
      if (prediction != Predictor.NONE) {
        int begin = tables.factor(tables.network.begins[firsts.a(arc)], position);
        double weight = tables.factors.weight(begin) * tables.factors.weight(firsts.c(arc));
        chart.edge(firsts.b(arc), prediction, firsts.c(arc), Chart.leaf(begin), UNIT, weight);
      }
    }
  }

  /** Makes an edge for each axiom that ends here. In place of an owner, it has its start. */
  private void scanAxioms(int end) {
    IntMultimap axioms = tables.axioms;
    for (int s = axioms.first(end); s != IntMultimap.END; s = axioms.next(s)) {
      int own = tables.axiomFactors.get(axioms.c(s));
      int attachment = tables.axiomFactors.get(axioms.c(s) + 1);
      if (waiting.forward(waiting.cell(axioms.b(s), axioms.a(s))) > 0) {
        double weight = tables.factors.weight(own) * tables.factors.weight(attachment);
        chart.edge(axioms.a(s), axioms.b(s), attachment, Chart.leaf(own), UNIT, weight);
      }
    }
  }

  private void defer(int edge) {
    int origin = predictions.origin(chart.owner(edge));
    moves[origin] = chart.link(edge, moves[origin]);
  }

  private void fill(int start, int end) {
    for (int i = gather(start); i < column.size(); i++) {
      int edge = chart.head(column.get(i));
      if (tables.network.exits.has(chart.key(edge))) {
        finish(chart.key(edge), chart.owner(edge), column.get(i), end);
      }
    }
    // Each layer of constituents wraps one of the layer before, and no word.
    for (int depth = 0; layer.size() > 0 || axiomEdges[start] != END; depth++) {
      int first = chart.nodes();
      chart.mergeAll(axiomEdges[start], first);
      axiomEdges[start] = END;
      while (layer.size() > 0) {
        offer(layer.removeLast(), start, first);
      }
      for (int argument = first, last = chart.nodes(); argument < last; argument++) {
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
    int first = chart.nodes();
    chart.mergeAll(moves[origin], first);
    moves[origin] = END;
    for (int item = first; item < chart.nodes(); item++) {
      column.add(item);
    }
    return place;
  }

  private void finish(int state, int owner, int item, int end) {
    if (end >= predictions.earliestEnd(owner)) {
      int rule = predictions.rule(owner);
      int exit = exits.of(state);
      int factor = tables.factor(tables.network.ends[rule], end);
      double weight = chart.inside(item) * exits.weight(exit) * tables.factors.weight(factor);
      if (weight * predictions.context(owner) >= least) {
        layer.add(chart.node(chart.edge(rule, owner, factor, item, exit, weight)));
      }
    }
  }

  /** Adds a constituent to the arguments, from the given node on, of the slots that it can fill. */
  private void offer(int constituent, int start, int since) {
    IntMultimap uses = tables.uses;
    double inside = chart.inside(constituent);
    int rule = chart.key(chart.head(constituent));
    for (int use = uses.first(rule); use != IntMultimap.END; use = uses.next(use)) {
      int slot = uses.a(use);
      double weight = inside * tables.weight(uses.b(use));
      if (weight * waiting.forward(waiting.cell(start, slot)) >= least) {
        chart.merge(chart.edge(slot, 0, ~uses.b(use), constituent, UNIT, weight), since);
      }
      steps++;
    }
  }

  /** Moves the calls that wait for an argument over it. */
  private void complete(int argument, int start, int end, boolean mayStack) {
    double inside = chart.inside(argument);
    int cell = waiting.cell(start, chart.key(chart.head(argument)));
    for (int call = waiting.first(cell); call != WaitingItems.END; call = waiting.next(call)) {
      int owner = waiting.owner(call);
      int target = waiting.target(call);
      double weight = inside * waiting.weight(call);
      if (weight * predictions.context(owner) >= least
          && (target >= 0 ? tables.goesOn(target, end) : mayStack)) {
        int edge =
            chart.edge(target, owner, waiting.factor(call), waiting.item(call), argument, weight);
        if (target >= 0) {
          defer(edge);
        } else {
          finish(~target, owner, chart.node(edge), end);
        }
      }
      steps++;
    }
  }

  private void checkWork() {
    if (steps + predictor.steps() + 4L * (chart.edges() + waiting.size()) > search.work()) {
      throw new WorkLimitException(search.work());
    }
  }
}
