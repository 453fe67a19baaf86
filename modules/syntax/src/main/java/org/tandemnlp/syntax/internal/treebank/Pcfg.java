package org.tandemnlp.syntax.internal.treebank;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tandemnlp.syntax.internal.tree.StackAction;

/**
 * A binarised grammar with relative frequencies, indexed for CKY. Symbols are numbered phrases
 * first, then tags, then parts. Only a left child can be a part.
 */
final class Pcfg {
  /** A binary rule. */
  record Pair(int id, int parent, int left, int right, StackAction action) {}

  /**
   * The likeliest run of unary rules from one symbol down to another. A cycle is never in it.
   *
   * @param path the symbols above the bottom, from the lowest
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Chain(int id, int top, int[] path, StackAction action) {}

  final List<Symbol> symbols;
  final int phrases;

  /** How many symbols are phrases or tags. */
  final int wholes;

  final int root;
  final Pair[][] byLeft;
  final Chain[][] byBottom;

  /** For each symbol, the number of its label in the grammar that has no marks. */
  final int[] coarse;

  private final Map<Symbol, Integer> ids = new HashMap<>();
  private int rules;

  Pcfg(Map<List<Symbol>, Integer> counts) {
    symbols = counts.keySet().stream().flatMap(List::stream).distinct().sorted().toList();
    symbols.forEach(symbol -> ids.put(symbol, ids.size()));
    phrases = (int) symbols.stream().filter(s -> s.kind() == Symbol.Kind.PHRASE).count();
    wholes = (int) symbols.stream().filter(s -> s.kind() != Symbol.Kind.PART).count();
    root = id(Symbol.ROOT);
    List<Symbol> labels = symbols.stream().map(Symbol::coarse).distinct().toList();
    coarse = symbols.stream().mapToInt(s -> Collections.binarySearch(labels, s.coarse())).toArray();

    double[] totals = new double[symbols.size()];
    counts.forEach((rule, count) -> totals[id(rule.get(0))] += count);
    List<List<Pair>> pairs = new ArrayList<>();
    List<Map<Integer, Double>> parents = new ArrayList<>();
    for (int i = 0; i < totals.length; i++) {
      pairs.add(new ArrayList<>());
      parents.add(new TreeMap<>());
    }
    counts.forEach(
        (rule, count) -> {
          int parent = id(rule.get(0));
          int left = id(rule.get(1));
          double share = count / totals[parent];
          if (rule.size() == 2) {
            parents.get(left).put(parent, share);
          } else {
            List<String> wraps = parent < phrases ? List.of(rule.get(0).label()) : List.of();
            StackAction action = StackAction.binary(wraps, share);
            pairs.get(left).add(new Pair(rules++, parent, left, id(rule.get(2)), action));
          }
        });
    byLeft = pairs.stream().map(list -> list.toArray(Pair[]::new)).toArray(Pair[][]::new);
    byBottom = new Chain[totals.length][];
    Arrays.setAll(byBottom, bottom -> chains(bottom, parents));
  }

  int id(Symbol symbol) {
    return Objects.requireNonNull(ids.get(symbol));
  }

  int rules() {
    return rules;
  }

  /** Every chain above a symbol, with the empty one. */
  private Chain[] chains(int bottom, List<Map<Integer, Double>> parents) {
    Map<Integer, Chain> best = new TreeMap<>();
    Deque<Chain> pending = new ArrayDeque<>();
    pending.add(new Chain(rules++, bottom, new int[0], StackAction.unary(List.of(), 1)));
    while (!pending.isEmpty()) {
      Chain chain = pending.remove();
      Chain known = best.get(chain.top);
      if (known == null || known.action.weight() < chain.action.weight()) {
        best.put(chain.top, chain);
        parents.get(chain.top).forEach((top, share) -> pending.add(extend(chain, top, share)));
      }
    }
    return best.values().toArray(Chain[]::new);
  }

  private Chain extend(Chain chain, int top, double share) {
    int[] path = Arrays.copyOf(chain.path, chain.path.length + 1);
    path[path.length - 1] = top;
    List<String> wraps = Arrays.stream(path).mapToObj(s -> symbols.get(s).label()).toList();
    return new Chain(rules++, top, path, StackAction.unary(wraps, chain.action.weight() * share));
  }
}
