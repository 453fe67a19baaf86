package org.tandemnlp.syntax.internal.cfg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
  private static final int DEEPEST = 1200;
  private static final BitSet NOTHING = new BitSet();

  private record Place(int item, int start, int end, BitSet above) {}

  /** The items of a cell in order, and for each its node without cyclic edges, or zero. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Made(int[] items, int[] nodes) {}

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
  private final List<Grammar.Rule> path = new ArrayList<>();
  private double[] logBests = new double[1024];
  private int depth;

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
      forest.setGoal(node(form.start, 0, length, NOTHING));
    }
  }

  /** The log probability of the best tree of an item that the table has. */
  double logBest(int item, int start, int end) {
    int node = node(item, start, end, NOTHING);
    return logBests[node] - logBoost * (end - start);
  }

  private int node(int item, int start, int end, BitSet above) {
    if (item == NormalForm.EMPTY) {
      return Forest.UNIT;
    }
    if (++depth > DEEPEST) {
      throw new Refusal(
          Analysis.Status.WORK_LIMIT,
          "a tree would be more than " + DEEPEST + " steps deep. Split the sentence.");
    }
    int node =
        form.cyclic.get(item)
            ? cyclic(new Place(item, start, end, above))
            : plain(item, start, end);
    depth--;
    return node;
  }

  private int plain(int item, int start, int end) {
    Made cell = made[start][end];
    if (cell == null) {
      int[] items = table.cell(start, end).stream().toArray();
      cell = new Made(items, new int[items.length]);
      made[start][end] = cell;
    }
    int slot = Arrays.binarySearch(cell.items, item);
    if (cell.nodes[slot] == 0) {
      Ints edges = new Ints();
      if (form.isWord(item)) {
        StackAction word = StackAction.shift(table.words.get(start), List.of(), Math.exp(logBoost));
        add(edges, factors.single(word), Forest.UNIT, Forest.UNIT);
      } else {
        expand(new Place(item, start, end, NOTHING), false, edges);
      }
      cell.nodes[slot] = close(edges);
    }
    return cell.nodes[slot];
  }

  private int cyclic(Place place) {
    if (place.above.get(place.item)) {
      noteCycle(String.valueOf(form.items.get(place.item).term));
      return NONE;
    }
    Integer node = placed.get(place);
    if (node == null) {
      budget.keep(8);
      BitSet above = (BitSet) place.above.clone();
      above.set(place.item, form.items.get(place.item).term != null);
      Ints edges = new Ints();
      add(edges, Factors.ONE, plain(place.item, place.start, place.end), Forest.UNIT);
      expand(new Place(place.item, place.start, place.end, above), true, edges);
      node = close(edges);
      placed.put(place, node);
    }
    return node;
  }

  private void noteCycle(String symbol) {
    for (int i = path.size() - 1; i >= 0 && cycle.isEmpty(); i--) {
      if (path.get(i).left().equals(symbol)) {
        cycle.addAll(path.subList(i, path.size()));
      }
    }
  }

  /** Gathers either the edges of an item that may lead back to it, or all the others. */
  private void expand(Place place, boolean looping, Ints edges) {
    NormalForm.Item item = form.items.get(place.item);
    int start = place.start;
    int end = place.end;
    boolean onCycle = form.cyclic.get(place.item);
    List<Integer> rules = looping ? item.cyclicRules : item.rules;
    budget.spend(item.term == null ? end - start : rules.size());
    for (int rule : rules) {
      int body = form.body(rule);
      if (table.cell(start, end).get(body) && looping == (onCycle && form.cyclic.get(body))) {
        path.add(form.grammar.rules().get(rule));
        add(edges, factor(rule), node(body, start, end, place.above), Forest.UNIT);
        path.remove(path.size() - 1);
      }
    }
    for (int split = start; item.term == null && split <= end; split++) {
      boolean first = split == end && form.cyclic.get(item.first);
      boolean second = split == start && form.cyclic.get(item.second);
      if (table.cell(start, split).get(item.first)
          && table.cell(split, end).get(item.second)
          && looping == (onCycle && (first || second))) {
        int left = node(item.first, start, split, first ? place.above : NOTHING);
        add(edges, join, left, node(item.second, split, end, second ? place.above : NOTHING));
      }
    }
  }

  private int factor(int rule) {
    if (ruleFactors[rule] == Factors.ONE) {
      List<String> wraps = List.of(form.grammar.rules().get(rule).left());
      int joins = form.body(rule) == NormalForm.EMPTY ? 0 : 1;
      ruleFactors[rule] = factors.single(StackAction.reduce(joins, wraps, weights[rule]));
    }
    return ruleFactors[rule];
  }

  private static void add(Ints edges, int factor, int left, int right) {
    if (left != NONE && right != NONE) {
      edges.add(factor);
      edges.add(left);
      edges.add(right);
    }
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
