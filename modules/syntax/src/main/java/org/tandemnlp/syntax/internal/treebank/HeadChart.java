package org.tandemnlp.syntax.internal.treebank;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.syntax.internal.tree.Budget;
import org.tandemnlp.syntax.internal.tree.Scored;
import org.tandemnlp.syntax.internal.tree.StackAction;

/**
 * Lexicalised CKY for {@link Collins}, into a forest. A phrase grows from its head: it takes its
 * left modifiers, stops, takes its right ones, and stops. Only labels that the coarse grammar finds
 * likely are tried, and each keeps its best few items over a span. It serves one sentence.
 */
final class HeadChart {
  private static final int BEAM = 6;

  /** An item with less than this share of the merit of its label's best is dropped. */
  private static final double MARGIN = 1e-3;

  private static final int UNARY_HEIGHT = 4;

  /** What the model must know of an item. A finished one has no child and no distance. */
  private record State(
      int label, long child, int head, int tag, long previous, boolean verb, boolean hasVerb) {}

  private record Item(State state, int node, double weight) {}

  private record Edge(StackAction action, int left, int right) {}

  /** The edges into a state, before the beam has decided on it. */
  private static final class PendingItem {
    final List<Edge> edges = new ArrayList<>(2);
    double weight;
  }

  /** The items that take left modifiers, those that take right ones, and the finished ones. */
  private record Cell(List<Item> lefts, List<Item> rights, List<Item> done) {}

  private final Collins model;
  private final Pcfg coarse;
  private final TagWeights tagWeights;
  private final HeadRules heads;
  private final Budget budget;
  private final BitSet[] allowed;
  private final long[] labels;
  private final long[] words;
  private final Cell[] cells;
  private final Factors<StackAction> factors = StackAction.factors();
  private final Forest forest = new Forest(factors);
  private final Map<State, PendingItem> lefts = new LinkedHashMap<>();
  private final Map<State, PendingItem> rights = new LinkedHashMap<>();
  private final Map<State, PendingItem> done = new LinkedHashMap<>();

  /** The labels that are allowed over the current span or a longer one with its start. */
  private BitSet fromHere = new BitSet();

  /** The labels that are allowed over any span that includes the current one. */
  private BitSet around = new BitSet();

  HeadChart(
      Collins model,
      Pcfg coarse,
      TagWeights tagWeights,
      HeadRules heads,
      BitSet[] allowed,
      Budget budget) {
    this.model = model;
    this.coarse = coarse;
    this.tagWeights = tagWeights;
    this.heads = heads;
    this.allowed = allowed;
    this.budget = budget;
    labels = coarse.symbols.stream().mapToLong(symbol -> Name.of(symbol.label()).hash()).toArray();
    words = model.words(tagWeights.words());
    cells = new Cell[allowed.length];
  }

  List<Scored> parse(int wanted) {
    int length = tagWeights.length();
    for (int end = 1; end <= length; end++) {
      BitSet[] reaching = new BitSet[end];
      BitSet[] covering = new BitSet[end];
      for (int start = 0; start < end; start++) {
        reaching[start] = new BitSet();
        for (int further = end; further <= length; further++) {
          reaching[start].or(allowed[Posteriors.span(start, further)]);
        }
        covering[start] = (BitSet) reaching[start].clone();
        covering[start].or(covering[Math.max(0, start - 1)]);
      }
      for (int start = end - 1; start >= 0; start--) {
        fromHere = reaching[start];
        around = covering[start];
        fill(start, end);
      }
    }
    int before = forest.edges();
    for (Item item : cells[Posteriors.span(0, length)].done) {
      State state = item.state;
      if (state.label == coarse.root) {
        double weight = model.root(labels[state.label], labels[state.tag], words[state.head]);
        forest.addEdge(
            factors.single(StackAction.unary(List.of(), weight)), item.node, Forest.UNIT);
      }
    }
    if (forest.edges() > before) {
      forest.setGoal(forest.closeNode());
    }
    return StackAction.best(forest, factors, wanted, tagWeights.logScale());
  }

  private void fill(int start, int end) {
    BitSet here = allowed[Posteriors.span(start, end)];
    if (end - start == 1) {
      tag(start, here);
    }
    for (int split = start + 1; split < end; split++) {
      Cell left = cells[Posteriors.span(start, split)];
      Cell right = cells[Posteriors.span(split, end)];
      attach(right.lefts, left.done, true);
      attach(left.rights, right.done, false);
    }
    Cell cell = new Cell(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int height = 0; height <= UNARY_HEIGHT; height++) {
      close(lefts, cell.lefts).forEach(this::stopLeft);
      close(rights, cell.rights).forEach(item -> stopRight(item, here));
      close(done, cell.done).forEach(this::project);
    }
    lefts.clear();
    cells[Posteriors.span(start, end)] = cell;
  }

  private void tag(int position, BitSet here) {
    for (int tag : here.get(0, coarse.wholes).stream().filter(s -> s >= coarse.phrases).toArray()) {
      String name = coarse.symbols.get(tag).label();
      double weight = tagWeights.weight(position, name);
      StackAction action =
          StackAction.shift(tagWeights.words().get(position), List.of(name), weight);
      State state = new State(tag, 0, position, tag, Collins.NONE, false, heads.isVerb(name));
      propose(done, state, new Edge(action, Forest.UNIT, Forest.UNIT), 1);
    }
  }

  private Collins.Head head(State state) {
    return new Collins.Head(labels[state.label], state.child, labels[state.tag], words[state.head]);
  }

  private void attach(List<Item> growing, List<Item> modifiers, boolean left) {
    for (int i = 0; i < growing.size() && !modifiers.isEmpty(); i++) {
      Item item = growing.get(i);
      State was = item.state;
      if ((left ? around : fromHere).get(was.label)) {
        budget.keep(modifiers.size());
        Collins.Distance distance = new Collins.Distance(left, was.previous, was.verb);
        for (Item modifier : modifiers) {
          State its = modifier.state;
          long label = labels[its.label];
          double weight =
              model.modifier(head(was), distance, label, labels[its.tag], words[its.head]);
          boolean verb = was.verb || its.hasVerb;
          StackAction action = StackAction.binary(List.of(), weight);
          propose(
              left ? lefts : rights,
              new State(was.label, was.child, was.head, was.tag, label, verb, was.hasVerb || verb),
              new Edge(action, (left ? modifier : item).node, (left ? item : modifier).node),
              item.weight * modifier.weight);
        }
      }
    }
  }

  private void stopLeft(Item item) {
    State was = item.state;
    if (fromHere.get(was.label)) {
      double weight = model.stop(head(was), new Collins.Distance(true, was.previous, was.verb));
      advance(rights, item, fresh(was, was.label, was.child), List.of(), weight);
    }
  }

  private void stopRight(Item item, BitSet here) {
    State was = item.state;
    if (here.get(was.label)) {
      double weight = model.stop(head(was), new Collins.Distance(false, was.previous, was.verb));
      List<String> wraps = List.of(coarse.symbols.get(was.label).label());
      advance(done, item, fresh(was, was.label, 0), wraps, weight);
    }
  }

  /** Makes a finished item the head child of each parent that could have it. */
  private void project(Item item) {
    long child = labels[item.state.label];
    for (int parent = 0; parent < coarse.phrases; parent++) {
      if (around.get(parent) && model.canHead(labels[parent], child)) {
        State state = fresh(item.state, parent, child);
        advance(lefts, item, state, List.of(), model.head(head(state)));
      }
    }
  }

  private static State fresh(State was, int label, long child) {
    return new State(label, child, was.head, was.tag, Collins.NONE, false, was.hasVerb);
  }

  private static void advance(
      Map<State, PendingItem> pending, Item item, State state, List<String> wraps, double weight) {
    Edge edge = new Edge(StackAction.unary(wraps, weight), item.node, Forest.UNIT);
    propose(pending, state, edge, item.weight);
  }

  private static void propose(
      Map<State, PendingItem> pending, State state, Edge edge, double tails) {
    PendingItem proposed = pending.computeIfAbsent(state, key -> new PendingItem());
    proposed.edges.add(edge);
    proposed.weight = Math.max(proposed.weight, tails * edge.action.weight());
  }

  /** An item's head has not been generated yet, so candidates are compared with a guess at that. */
  private double merit(State state, double weight) {
    return weight * model.prior(labels[state.label], labels[state.tag]);
  }

  /** Puts the drafts that are within the beam into the forest and the cell, and returns them. */
  private List<Item> close(Map<State, PendingItem> pending, List<Item> cell) {
    if (pending.isEmpty()) {
      return List.of();
    }
    record Candidate(State state, PendingItem proposed, double merit) {}
    List<Candidate> candidates = new ArrayList<>();
    pending.forEach(
        (state, proposed) ->
            candidates.add(new Candidate(state, proposed, merit(state, proposed.weight))));
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.merit));
    pending.clear();
    int[] taken = new int[coarse.wholes];
    double[] best = new double[coarse.wholes];
    for (Item item : cell) {
      best[item.state.label] = Math.max(best[item.state.label], merit(item.state, item.weight));
    }
    List<Item> made = new ArrayList<>();
    for (Candidate candidate : candidates) {
      int label = candidate.state.label;
      best[label] = Math.max(best[label], candidate.merit);
      if (candidate.merit > MARGIN * best[label] && taken[label]++ < BEAM) {
        for (Edge edge : candidate.proposed.edges) {
          forest.addEdge(factors.single(edge.action), edge.left, edge.right);
        }
        budget.keep(4 * candidate.proposed.edges.size());
        made.add(new Item(candidate.state, forest.closeNode(), candidate.proposed.weight));
      }
    }
    cell.addAll(made);
    return made;
  }
}
