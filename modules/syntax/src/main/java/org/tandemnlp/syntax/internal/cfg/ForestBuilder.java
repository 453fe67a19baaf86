package org.tandemnlp.syntax.internal.cfg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.Budget;
import org.tandemnlp.syntax.internal.tree.Refusal;
import org.tandemnlp.syntax.internal.tree.StackAction;

/**
 * Reads a recogniser's table into a forest, from the top down, so that the forest holds only what
 * some tree uses.
 *
 * <p>A cycle of unary or empty rules gives endless trees. The forest then holds those in which no
 * symbol stands above itself over the same words; the likeliest tree is always one of them. To that
 * end, an item on a cycle has a node for each set of symbols that may stand above it.
 */
final class ForestBuilder {
  private static final int NONE = -1;
  private static final int UNMADE = -2;
  private static final int DEEPEST = 1200;
  private static final BitSet NOTHING = new BitSet();

  private record Place(int item, int start, int end, BitSet above) {}

  /** The items of a cell in order, and for each its node without cyclic edges, or zero. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Made(int[] items, int[] nodes) {}

  /**
   * A node whose edges are being gathered: either those that may lead back to it, or the others.
   */
  private static final class Draft {
    final Place place;
    final boolean looping;

    /** The symbols above its children, where they span the same words. */
    final BitSet above;

    final Ints edges = new Ints();

    /** The rule or split that comes next; -1 for the edge to the node without cyclic edges. */
    int next;

    /** The rule whose body is being made. */
    Grammar.@Nullable Rule rule;

    Draft(Place place, boolean looping, BitSet above) {
      this.place = place;
      this.looping = looping;
      this.above = above;
      next = looping ? -1 : 0;
    }
  }

  final Factors<StackAction> factors = StackAction.factors();
  final Forest forest = new Forest(factors);

  /** By rule; {@link Factors#ONE} for a rule that is not used. */
  final int[] ruleFactors;

  /** The rules of a cycle that some tree of the sentence can take, if there is one. */
  final List<Grammar.Rule> cycle = new ArrayList<>();

  /** The logarithm of what each word multiplies a weight by, to keep it from underflowing. */
  final double logBoost;

  private final RecognitionTable table;
  private final NormalForm form;
  private final double[] weights;
  private final Budget budget;
  private final int join = factors.single(StackAction.binary(List.of(), 1));
  private final @Nullable Made[][] made;
  private final Map<Place, Integer> placed = new HashMap<>();
  private double[] logBests = new double[1024];

  /** The nodes being made, each below the next. On the heap, so that any thread can go as deep. */
  private final Deque<Draft> drafts = new ArrayDeque<>();

  ForestBuilder(RecognitionTable table, double[] weights, double logBoost, Budget budget) {
    this.table = table;
    this.form = table.form;
    this.weights = weights;
    this.logBoost = logBoost;
    this.budget = budget;
    ruleFactors = new int[weights.length];
    int length = table.words.size();
    made = new Made[length + 1][length + 1];
    if (table.cell(0, length).get(form.start)) {
      forest.setGoal(make(form.start, 0, length));
    }
  }

  /** The log probability of the best tree of an item that the table has. */
  double logBest(int item, int start, int end) {
    int node = make(item, start, end);
    return logBests[node] - logBoost * (end - start);
  }

  private int make(int item, int start, int end) {
    node(item, start, end, NOTHING);
    while (!drafts.isEmpty()) {
      Draft draft = drafts.element();
      if (expand(draft)) {
        drafts.pop();
        Place place = draft.place;
        if (draft.looping) {
          placed.put(place, close(draft.edges));
        } else {
          Made cell = cell(place.start, place.end);
          cell.nodes[Arrays.binarySearch(cell.items, place.item)] = close(draft.edges);
        }
      }
    }
    return node(item, start, end, NOTHING);
  }

  /** The node, or {@link #UNMADE} after beginning a draft of it. */
  private int node(int item, int start, int end, BitSet above) {
    if (item == NormalForm.EMPTY) {
      return Forest.UNIT;
    }
    return form.cyclic.get(item)
        ? cyclic(new Place(item, start, end, above))
        : plain(item, start, end);
  }

  private Made cell(int start, int end) {
    Made cell = made[start][end];
    if (cell == null) {
      int[] items = table.cell(start, end).stream().toArray();
      cell = new Made(items, new int[items.length]);
      made[start][end] = cell;
    }
    return cell;
  }

  private int plain(int item, int start, int end) {
    Made cell = cell(start, end);
    int node = cell.nodes[Arrays.binarySearch(cell.items, item)];
    return node != 0
        ? node
        : begin(new Draft(new Place(item, start, end, NOTHING), false, NOTHING));
  }

  private int cyclic(Place place) {
    if (place.above.get(place.item)) {
      noteCycle(String.valueOf(form.items.get(place.item).term));
      return NONE;
    }
    Integer node = placed.get(place);
    if (node != null) {
      return node;
    }
    budget.keep(8);
    BitSet above = (BitSet) place.above.clone();
    above.set(place.item, form.items.get(place.item).term != null);
    return begin(new Draft(place, true, above));
  }

  private int begin(Draft draft) {
    if (drafts.size() == DEEPEST) {
      throw new Refusal(
          Analysis.Status.WORK_LIMIT,
          "a tree would be more than " + DEEPEST + " steps deep. Split the sentence.");
    }
    NormalForm.Item item = form.items.get(draft.place.item);
    budget.spend(
        item.term == null
            ? draft.place.end - draft.place.start
            : (draft.looping ? item.cyclicRules : item.rules).size());
    drafts.push(draft);
    return UNMADE;
  }

  private void noteCycle(String symbol) {
    if (!cycle.isEmpty()) {
      return;
    }
    Deque<Grammar.Rule> path = new ArrayDeque<>();
    for (Draft draft : drafts) {
      if (draft.rule != null) {
        path.push(draft.rule);
        if (draft.rule.left().equals(symbol)) {
          cycle.addAll(path);
          return;
        }
      }
    }
  }

  /** Goes on gathering edges. It is false if it must wait for a node below. */
  private boolean expand(Draft draft) {
    Place place = draft.place;
    if (form.isWord(place.item)) {
      StackAction word =
          StackAction.shift(table.words.get(place.start), List.of(), Math.exp(logBoost));
      return add(draft, factors.single(word), Forest.UNIT, Forest.UNIT);
    }
    if (draft.next < 0) {
      if (!add(draft, Factors.ONE, plain(place.item, place.start, place.end), Forest.UNIT)) {
        return false;
      }
      draft.next = 0;
    }
    NormalForm.Item item = form.items.get(place.item);
    return item.term == null ? addSplits(draft, item) : addRules(draft, item);
  }

  private boolean addRules(Draft draft, NormalForm.Item item) {
    Place place = draft.place;
    boolean onCycle = form.cyclic.get(place.item);
    List<Integer> rules = draft.looping ? item.cyclicRules : item.rules;
    for (; draft.next < rules.size(); draft.next++) {
      int rule = rules.get(draft.next);
      int body = form.body(rule);
      if (table.cell(place.start, place.end).get(body)
          && draft.looping == (onCycle && form.cyclic.get(body))) {
        draft.rule = form.grammar.rules().get(rule);
        if (!add(
            draft, factor(rule), node(body, place.start, place.end, draft.above), Forest.UNIT)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean addSplits(Draft draft, NormalForm.Item item) {
    int start = draft.place.start;
    int end = draft.place.end;
    boolean onCycle = form.cyclic.get(draft.place.item);
    for (; start + draft.next <= end; draft.next++) {
      int split = start + draft.next;
      boolean first = split == end && form.cyclic.get(item.first);
      boolean second = split == start && form.cyclic.get(item.second);
      if (table.cell(start, split).get(item.first)
          && table.cell(split, end).get(item.second)
          && draft.looping == (onCycle && (first || second))) {
        int left = node(item.first, start, split, first ? draft.above : NOTHING);
        if (left == UNMADE
            || !add(
                draft, join, left, node(item.second, split, end, second ? draft.above : NOTHING))) {
          return false;
        }
      }
    }
    return true;
  }

  private int factor(int rule) {
    if (ruleFactors[rule] == Factors.ONE) {
      List<String> wraps = List.of(form.grammar.rules().get(rule).left());
      int joins = form.body(rule) == NormalForm.EMPTY ? 0 : 1;
      ruleFactors[rule] = factors.single(StackAction.reduce(joins, wraps, weights[rule]));
    }
    return ruleFactors[rule];
  }

  /** False if a tail is yet to be made. */
  private static boolean add(Draft draft, int factor, int left, int right) {
    if (left == UNMADE || right == UNMADE) {
      return false;
    }
    if (left != NONE && right != NONE) {
      draft.edges.add(factor);
      draft.edges.add(left);
      draft.edges.add(right);
    }
    return true;
  }

  private int close(Ints edges) {
    if (edges.size() == 0) {
      return NONE;
    }
    budget.keep(edges.size() / 3);
    double logBest = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < edges.size(); at += 3) {
      int factor = edges.get(at);
      forest.addEdge(factor, edges.get(at + 1), edges.get(at + 2));
      double own = factor == join ? 0 : Math.log(factors.weight(factor));
      logBest = Math.max(logBest, own + logBests[edges.get(at + 1)] + logBests[edges.get(at + 2)]);
    }
    int node = forest.closeNode();
    if (node == logBests.length) {
      logBests = Arrays.copyOf(logBests, 2 * node);
    }
    logBests[node] = logBest;
    return node;
  }
}
