package org.tandemnlp.syntax.internal.cfg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.syntax.internal.tree.Budget;

/**
 * Earley's recogniser, on the user's rules as they stand. A dot also moves at once over a symbol
 * that can be empty (Aycock and Horspool 2002).
 */
final class DottedChart {
  private record State(int rule, int dot, int origin) {
    State advanced() {
      return new State(rule, dot + 1, origin);
    }
  }

  /** The states that end at one position. */
  private static final class Column {
    final List<State> states = new ArrayList<>();
    final Set<State> seen = new HashSet<>();

    /** By the item after their dot. */
    final Map<Integer, List<State>> waiting = new HashMap<>();

    /** By origin, the symbols whose waiting states have been moved to here. */
    final Map<Integer, BitSet> completed = new HashMap<>();
  }

  private final RecognitionTable table;
  private final NormalForm form;
  private final Budget budget;
  private final List<Column> columns = new ArrayList<>();

  DottedChart(RecognitionTable table, Budget budget) {
    this.table = table;
    this.form = table.form;
    this.budget = budget;
    for (int i = 0; i <= table.words.size(); i++) {
      columns.add(new Column());
    }
  }

  void fill() {
    predict(form.start, 0);
    for (int end = 0; end < columns.size(); end++) {
      List<State> states = columns.get(end).states;
      for (int i = 0; i < states.size(); i++) {
        process(states.get(i), end);
      }
      columns.get(end).seen.clear();
    }
  }

  private void process(State state, int end) {
    int[] right = form.rights[state.rule];
    if (state.origin < end) {
      table.cell(state.origin, end).set(form.beginnings[state.rule][state.dot]);
    }
    if (state.dot == right.length) {
      complete(form.lefts[state.rule], state.origin, end);
    } else if (form.isWord(right[state.dot])) {
      if (comesAt(right[state.dot], end)) {
        add(state.advanced(), end + 1);
      }
    } else {
      await(right[state.dot], state, end);
    }
  }

  private boolean comesAt(int word, int position) {
    return position < table.words.size() && table.cell(position, position + 1).get(word);
  }

  private void await(int symbol, State state, int end) {
    List<State> waiting = columns.get(end).waiting.computeIfAbsent(symbol, s -> new ArrayList<>());
    if (waiting.isEmpty()) {
      predict(symbol, end);
    }
    waiting.add(state);
    if (form.nullable.get(symbol)) {
      add(state.advanced(), end);
    }
  }

  /** A rule that starts with the wrong word is left out, or the lexicon would fill the chart. */
  private void predict(int symbol, int position) {
    for (int rule : form.items.get(symbol).rules) {
      int[] right = form.rights[rule];
      if (right.length == 0 || !form.isWord(right[0]) || comesAt(right[0], position)) {
        add(new State(rule, 0, position), position);
      }
    }
  }

  private void complete(int symbol, int origin, int end) {
    BitSet completed = columns.get(end).completed.computeIfAbsent(origin, o -> new BitSet());
    if (origin < end && !completed.get(symbol)) {
      completed.set(symbol);
      table.cell(origin, end).set(symbol);
      for (State state : columns.get(origin).waiting.getOrDefault(symbol, List.of())) {
        add(state.advanced(), end);
      }
    }
  }

  private void add(State state, int end) {
    budget.spend(10);
    if (columns.get(end).seen.add(state)) {
      budget.keep(3);
      columns.get(end).states.add(state);
    }
  }

  /** The columns, with the added rule S' -> S that textbooks start from. */
  List<String> describe() {
    List<String> lines = new ArrayList<>();
    String start = form.grammar.start();
    for (int end = 0; end < columns.size(); end++) {
      lines.add(end == 0 ? "0" : end + " " + table.words.get(end - 1));
      if (end == 0) {
        lines.add("  " + start + "' -> • " + start + " [0,0]");
      }
      for (State state : columns.get(end).states) {
        Grammar.Rule rule = form.grammar.rules().get(state.rule);
        List<String> terms = new ArrayList<>(rule.right().stream().map(String::valueOf).toList());
        terms.add(state.dot, "•");
        lines.add(
            "  %s -> %s [%s,%s]"
                .formatted(rule.left(), String.join(" ", terms), state.origin, end));
      }
      if (table.cell(0, end).get(form.start)) {
        lines.add("  " + start + "' -> " + start + " • [0," + end + "]");
      }
    }
    return lines;
  }
}
