package org.tandemnlp.syntax.internal.cfg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Ints;

/**
 * A grammar in binary normal form (Lange and Leiß 2009). Each beginning of a right-hand side, from
 * two terms on, is a pair: the beginning before it, and one more term. A rule is then one step from
 * its symbol to its body. Unary and empty rules stay, so that every tree of the user's grammar is
 * exactly one tree of this one.
 *
 * <p>Symbols, words and pairs are all called items, and are numbered together.
 */
final class NormalForm {
  /** The item that covers nothing: the body of an empty rule. */
  static final int EMPTY = 0;

  /** One item. It is a pair if it has no term. */
  static final class Item {
    final Grammar.@Nullable Term term;
    final int first;
    final int second;

    /** For a symbol, the numbers of its rules. */
    final List<Integer> rules = new ArrayList<>(0);

    /** Those of its rules whose bodies are {@link #cyclic}. */
    final List<Integer> cyclicRules = new ArrayList<>(0);

    /** The pairs that start with this item, by their second. */
    final Map<Integer, Integer> pairs = new LinkedHashMap<>(0);

    /** The items that cover whatever this one covers, by a rule or beside something empty. */
    final List<Integer> raises = new ArrayList<>(0);

    Item(Grammar.@Nullable Term term, int first, int second) {
      this.term = term;
      this.first = first;
      this.second = second;
    }
  }

  final Grammar grammar;
  final List<Item> items = new ArrayList<>(List.of(new Item(null, EMPTY, EMPTY)));
  final int start;

  /** By rule: its symbol, the items of its terms, and the item of each of its beginnings. */
  final int[] lefts;

  final int[][] rights;
  final int[][] beginnings;

  /** The items that can cover no words. */
  final BitSet nullable = new BitSet();

  /** The items that may lie on a cycle over one span. */
  final BitSet cyclic = new BitSet();

  private final Map<Grammar.Term, Integer> ids = new HashMap<>();

  NormalForm(Grammar grammar) {
    this.grammar = grammar;
    List<Grammar.Rule> rules = grammar.rules();
    start = id(new Grammar.Term(grammar.start(), false));
    lefts = rules.stream().mapToInt(rule -> id(new Grammar.Term(rule.left(), false))).toArray();
    rights = new int[lefts.length][];
    beginnings = new int[lefts.length][];
    for (int rule = 0; rule < lefts.length; rule++) {
      rights[rule] = rules.get(rule).right().stream().mapToInt(this::id).toArray();
      beginnings[rule] = binarise(rights[rule]);
      items.get(lefts[rule]).rules.add(rule);
      items.get(body(rule)).raises.add(lefts[rule]);
    }
    findNullable();
    findCyclic();
  }

  private int id(Grammar.Term term) {
    return ids.computeIfAbsent(term, key -> add(new Item(term, EMPTY, EMPTY)));
  }

  private int add(Item item) {
    items.add(item);
    return items.size() - 1;
  }

  /** The item of a word, or -1 if no rule has it. */
  int word(String text) {
    return ids.getOrDefault(new Grammar.Term(text, true), -1);
  }

  boolean isWord(int item) {
    Grammar.Term term = items.get(item).term;
    return term != null && term.isWord();
  }

  int body(int rule) {
    return beginnings[rule][rights[rule].length];
  }

  private int[] binarise(int[] right) {
    int[] made = new int[right.length + 1];
    for (int i = 0; i < right.length; i++) {
      int first = made[i];
      made[i + 1] =
          i == 0
              ? right[0]
              : items
                  .get(first)
                  .pairs
                  .computeIfAbsent(right[i], s -> add(new Item(null, first, s)));
    }
    return made;
  }

  private void findNullable() {
    nullable.set(EMPTY);
    for (int known = 0; known < nullable.cardinality(); ) {
      known = nullable.cardinality();
      for (int id = 0; id < items.size(); id++) {
        Item item = items.get(id);
        if (nullable.get(id)
            || (item.term == null && nullable.get(item.first) && nullable.get(item.second))) {
          nullable.set(id);
          item.raises.forEach(nullable::set);
        }
      }
    }
    for (int id = EMPTY + 1; id < items.size(); id++) {
      Item item = items.get(id);
      if (item.term == null && nullable.get(item.first)) {
        items.get(item.second).raises.add(id);
      }
      if (item.term == null && nullable.get(item.second)) {
        items.get(item.first).raises.add(id);
      }
    }
  }

  /** Keeps the items that have a cycle both below and above them. */
  private void findCyclic() {
    List<List<Integer>> lowers = new ArrayList<>();
    items.forEach(item -> lowers.add(new ArrayList<>(0)));
    for (int id = 0; id < items.size(); id++) {
      for (int higher : items.get(id).raises) {
        lowers.get(higher).add(id);
      }
    }
    cyclic.or(afterCycle(lowers));
    cyclic.and(afterCycle(items.stream().map(item -> item.raises).toList()));
    for (int rule = 0; rule < lefts.length; rule++) {
      if (cyclic.get(body(rule))) {
        items.get(lefts[rule]).cyclicRules.add(rule);
      }
    }
  }

  /** The nodes of a graph that a topological sort never reaches. */
  private static BitSet afterCycle(List<List<Integer>> successors) {
    int[] waiting = new int[successors.size()];
    successors.forEach(nodes -> nodes.forEach(node -> waiting[node]++));
    Ints free = new Ints();
    IntStream.range(0, waiting.length).filter(node -> waiting[node] == 0).forEach(free::add);
    BitSet left = new BitSet();
    left.set(0, waiting.length);
    while (free.size() > 0) {
      int node = free.removeLast();
      left.clear(node);
      for (int next : successors.get(node)) {
        if (--waiting[next] == 0) {
          free.add(next);
        }
      }
    }
    return left;
  }
}
