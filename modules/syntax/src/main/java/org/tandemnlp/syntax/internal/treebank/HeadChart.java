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
import org.tandemnlp.syntax.internal.tree.Step;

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

  private record Edge(Step step, int left, int right) {}

  /** The edges into a state, before the beam has decided on it. */
  private static final class Draft {
    final List<Edge> edges = new ArrayList<>(2);
    double weight;
  }

  /** The items that take left modifiers, those that take right ones, and the finished ones. */
  private record Cell(List<Item> lefts, List<Item> rights, List<Item> done) {}

  private final Collins model;
  private final Pcfg coarse;
  private final Reading reading;
  private final HeadRules heads;
  private final Budget budget;
  private final BitSet[] allowed;
  private final long[] labels;
  private final long[] words;
  private final Cell[] cells;
  private final Factors<Step> factors = Step.factors();
  private final Forest forest = new Forest(factors);
  private final Map<State, Draft> lefts = new LinkedHashMap<>();
  private final Map<State, Draft> rights = new LinkedHashMap<>();
  private final Map<State, Draft> done = new LinkedHashMap<>();

  /** The labels that are allowed over the current span or a longer one with its start. */
  private BitSet fromHere = new BitSet();

  /** The labels that are allowed over any span that includes the current one. */
  private BitSet around = new BitSet();

  HeadChart(
      Collins model,
      Pcfg coarse,
      Reading reading,
      HeadRules heads,
      BitSet[] allowed,
      Budget budget) {
    this.model = model;
    this.coarse = coarse;
    this.reading = reading;
    this.heads = heads;
    this.allowed = allowed;
    this.budget = budget;
    labels = coarse.symbols.stream().mapToLong(symbol -> Name.of(symbol.label()).hash()).toArray();
    words = model.words(reading.words());
    cells = new Cell[allowed.length];
  }

  List<Scored> parse(int wanted) {
    int length = reading.length();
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
            factors.single(new Step(null, 1, List.of(), weight)), item.node, Forest.UNIT);
      }
    }
    if (forest.edges() > before) {
      forest.setGoal(forest.closeNode());
    }
    return Step.best(forest, factors, wanted, reading.logScale());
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
      double weight = reading.weight(position, name);
      Step step = new Step(reading.words().get(position), 0, List.of(name), weight);
      State state = new State(tag, 0, position, tag, Collins.NONE, false, heads.isVerb(name));
      draft(done, state, new Edge(step, Forest.UNIT, Forest.UNIT), 1);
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
          Step step = new Step(null, 2, List.of(), weight);
          draft(
              left ? lefts : rights,
              new State(was.label, was.child, was.head, was.tag, label, verb, was.hasVerb || verb),
              new Edge(step, (left ? modifier : item).node, (left ? item : modifier).node),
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
      Map<State, Draft> drafts, Item item, State state, List<String> wraps, double weight) {
    Edge edge = new Edge(new Step(null, 1, wraps, weight), item.node, Forest.UNIT);
    draft(drafts, state, edge, item.weight);
  }

  private static void draft(Map<State, Draft> drafts, State state, Edge edge, double tails) {
    Draft draft = drafts.computeIfAbsent(state, key -> new Draft());
    draft.edges.add(edge);
    draft.weight = Math.max(draft.weight, tails * edge.step.weight());
  }

  /** An item's head has not been generated yet, so rivals are compared with a guess at that. */
  private double merit(State state, double weight) {
    return weight * model.prior(labels[state.label], labels[state.tag]);
  }

  /** Puts the drafts that are within the beam into the forest and the cell, and returns them. */
  private List<Item> close(Map<State, Draft> drafts, List<Item> cell) {
    if (drafts.isEmpty()) {
      return List.of();
    }
    record Rival(State state, Draft draft, double merit) {}
    List<Rival> rivals = new ArrayList<>();
    drafts.forEach(
        (state, draft) -> rivals.add(new Rival(state, draft, merit(state, draft.weight))));
    rivals.sort(Comparator.comparingDouble(rival -> -rival.merit));
    drafts.clear();
    int[] taken = new int[coarse.wholes];
    double[] best = new double[coarse.wholes];
    for (Item item : cell) {
      best[item.state.label] = Math.max(best[item.state.label], merit(item.state, item.weight));
    }
    List<Item> made = new ArrayList<>();
    for (Rival rival : rivals) {
      int label = rival.state.label;
      best[label] = Math.max(best[label], rival.merit);
      if (rival.merit > MARGIN * best[label] && taken[label]++ < BEAM) {
        for (Edge edge : rival.draft.edges) {
          forest.addEdge(factors.single(edge.step), edge.left, edge.right);
        }
        budget.keep(4 * rival.draft.edges.size());
        made.add(new Item(rival.state, forest.closeNode(), rival.draft.weight));
      }
    }
    cell.addAll(made);
    return made;
  }
}
