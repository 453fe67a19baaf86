package org.tandemnlp.syntax.internal.treebank;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.syntax.internal.tree.Budget;
import org.tandemnlp.syntax.internal.tree.Scored;
import org.tandemnlp.syntax.internal.tree.StackAction;

/** Probabilistic CKY over a treebank grammar, into a forest. It serves one sentence. */
final class Viterbi {
  /**
   * The finished nodes of a layer over one span.
   *
   * @param weights that of each node's best derivation
   * @param places for each phrase or tag, one more than its place in the other arrays, or zero
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Cell(int[] symbols, int[] nodes, double[] weights, int[] places) {}

  private final Pcfg grammar;
  private final TagWeights tagWeights;
  private final Budget budget;
  private final int wanted;
  private final Factors<StackAction> factors = StackAction.factors();
  private final Forest forest = new Forest(factors);
  private final int[] ruleFactors;
  private final Cell[] cells;
  private final Cell empty;

  /** The symbols that have edges in the layer being filled, and the best weight of each. */
  private final Ints drafted = new Ints();

  private final double[] heaviest;

  /** For each symbol, where its last edge lies in {@link #edges}, or -1. */
  private final int[] lastEdges;

  /** Fours of factor, left tail, right tail, and the same symbol's edge before. */
  private final Ints edges = new Ints();

  Viterbi(Pcfg grammar, TagWeights tagWeights, int wanted, Budget budget) {
    this.grammar = grammar;
    this.tagWeights = tagWeights;
    this.wanted = wanted;
    this.budget = budget;
    ruleFactors = new int[grammar.rules()];
    cells = new Cell[Posteriors.span(0, tagWeights.length() + 1)];
    empty = new Cell(new int[0], new int[0], new double[0], new int[grammar.wholes]);
    heaviest = new double[grammar.symbols.size()];
    lastEdges = new int[heaviest.length];
    Arrays.fill(lastEdges, -1);
  }

  /** The best trees that the mask allows. Without one, the search is exhaustive. */
  List<Scored> parse(Lexicon lexicon, Posteriors.@Nullable Mask mask) {
    for (int end = 1; end <= tagWeights.length(); end++) {
      for (int start = end - 1; start >= 0; start--) {
        int span = Posteriors.span(start, end);
        BitSet bottoms = mask == null ? null : mask.bottoms()[span];
        if (end - start == 1) {
          tag(start, lexicon, bottoms);
        }
        for (int split = start + 1;
            split < end && (bottoms == null || !bottoms.isEmpty());
            split++) {
          join(cells[Posteriors.span(start, split)], cells[Posteriors.span(split, end)], bottoms);
        }
        raise(close(), mask == null ? null : mask.tops()[span]);
        cells[span] = close();
      }
    }
    Cell whole = cells[Posteriors.span(0, tagWeights.length())];
    if (whole.places[grammar.root] > 0) {
      forest.setGoal(whole.nodes[whole.places[grammar.root] - 1]);
    }
    return StackAction.best(forest, factors, wanted, tagWeights.logScale());
  }

  private boolean allows(@Nullable BitSet mask, int symbol) {
    return mask == null || mask.get(grammar.coarse[symbol]);
  }

  private void tag(int position, Lexicon lexicon, @Nullable BitSet mask) {
    String word = tagWeights.words().get(position);
    for (int id = grammar.phrases; id < grammar.wholes; id++) {
      Symbol tag = grammar.symbols.get(id);
      double weight = allows(mask, id) ? tagWeights.weight(position, tag.label()) : 0;
      if (weight > 0) {
        weight *= lexicon.preference(word, tag);
        int factor = factors.single(StackAction.shift(word, List.of(tag.label()), weight));
        propose(id, factor, Forest.UNIT, Forest.UNIT, weight);
      }
    }
  }

  private void join(Cell left, Cell right, @Nullable BitSet mask) {
    if (right.symbols.length == 0) {
      return;
    }
    budget.spend(left.symbols.length);
    for (int l = 0; l < left.symbols.length; l++) {
      for (Pcfg.Pair rule : grammar.byLeft[left.symbols[l]]) {
        int r = right.places[rule.right()] - 1;
        if (r >= 0 && allows(mask, rule.parent())) {
          double weight = rule.action().weight() * left.weights[l] * right.weights[r];
          if (matters(rule.parent(), weight)) {
            int factor = factor(rule.id(), rule.action());
            propose(rule.parent(), factor, left.nodes[l], right.nodes[r], weight);
          }
        }
      }
    }
  }

  private void raise(Cell bottom, @Nullable BitSet mask) {
    for (int b = 0; b < bottom.symbols.length; b++) {
      for (Pcfg.Chain chain : grammar.byBottom[bottom.symbols[b]]) {
        double weight = chain.action().weight() * bottom.weights[b];
        if (allows(mask, chain.top()) && matters(chain.top(), weight)) {
          int factor = factor(chain.id(), chain.action());
          propose(chain.top(), factor, bottom.nodes[b], Forest.UNIT, weight);
        }
      }
    }
  }

  /** For one tree, a node needs only its best edge. */
  private boolean matters(int symbol, double weight) {
    return weight > (wanted == 1 ? heaviest[symbol] : 0);
  }

  private int factor(int rule, StackAction action) {
    if (ruleFactors[rule] == Factors.ONE) {
      ruleFactors[rule] = factors.single(action);
    }
    return ruleFactors[rule];
  }

  private void propose(int symbol, int factor, int left, int right, double weight) {
    if (lastEdges[symbol] < 0) {
      drafted.add(symbol);
    }
    edges.add(factor);
    edges.add(left);
    edges.add(right);
    edges.add(wanted == 1 ? -1 : lastEdges[symbol]);
    lastEdges[symbol] = edges.size() - 4;
    heaviest[symbol] = Math.max(heaviest[symbol], weight);
  }

  /** Moves the drafted edges into the forest, where those of one node must lie together. */
  private Cell close() {
    int count = drafted.size();
    if (count == 0) {
      return empty;
    }
    int before = forest.edges();
    Cell cell =
        new Cell(drafted.toArray(), new int[count], new double[count], new int[grammar.wholes]);
    for (int i = 0; i < count; i++) {
      int symbol = cell.symbols[i];
      for (int at = lastEdges[symbol]; at >= 0; at = edges.get(at + 3)) {
        forest.addEdge(edges.get(at), edges.get(at + 1), edges.get(at + 2));
      }
      cell.nodes[i] = forest.closeNode();
      cell.weights[i] = heaviest[symbol];
      if (symbol < grammar.wholes) {
        cell.places[symbol] = i + 1;
      }
      lastEdges[symbol] = -1;
      heaviest[symbol] = 0;
    }
    drafted.clear();
    edges.clear();
    budget.keep(forest.edges() - before);
    return cell;
  }
}
