package org.tandemnlp.chart.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import org.tandemnlp.chart.internal.RandomGrammar.Arc;
import org.tandemnlp.chart.internal.RandomGrammar.Automaton;
import org.tandemnlp.chart.internal.RandomGrammar.Exit;
import org.tandemnlp.chart.internal.RandomGrammar.Seed;
import org.tandemnlp.chart.internal.RandomGrammar.Use;

/** Lists every derivation, top down, as its labelled factors in sentence order. */
final class BruteForce {
  private static final int MOST = 3_000;
  private static final List<List<Integer>> EMPTY_PATH = List.of(List.of());

  private final RandomGrammar grammar;
  private final Map<List<Integer>, List<List<Integer>>> known = new HashMap<>();

  private BruteForce(RandomGrammar grammar) {
    this.grammar = grammar;
  }

  /** Passes over a grammar that has too many derivations to list. */
  static List<List<Integer>> derivations(RandomGrammar grammar) {
    return new BruteForce(grammar).arguments(0, 0, grammar.length, grammar.depth);
  }

  private List<List<Integer>> arguments(int slot, int start, int end, int depth) {
    List<Integer> key = List.of(slot, start, end, depth);
    if (!known.containsKey(key)) {
      List<List<Integer>> found = new ArrayList<>();
      for (Automaton rule : grammar.rules) {
        for (Use use : rule.uses) {
          if (use.slot() == slot) {
            found.addAll(join(constituents(rule, start, end, depth), factor(use.factor())));
          }
        }
      }
      known.put(key, found);
    }
    return known.get(key);
  }

  private List<List<Integer>> constituents(Automaton rule, int start, int end, int depth) {
    List<List<Integer>> found = new ArrayList<>();
    for (Seed seed : rule.seeds) {
      if (seed.start() == start && seed.end() == end) {
        found.addAll(factor(seed.factor()));
      }
    }
    boolean anchored =
        rule.anchors.isEmpty() || rule.anchors.stream().anyMatch(at -> start <= at && at < end);
    if (rule.begin == RandomGrammar.NEVER || !anchored) {
      return found;
    }
    List<List<Integer>> bodies = paths(rule, 0, start, end, true);
    for (Arc sole : depth > 0 ? rule.soleCalls : List.<Arc>of()) {
      var argument = arguments(sole.slot(), start, end, depth - 1);
      bodies.addAll(join(join(argument, factor(sole.factor() + start)), exits(rule, sole.to())));
    }
    found.addAll(join(join(factor(rule.begin + start), bodies), factor(rule.end + end)));
    return found;
  }

  private List<List<Integer>> paths(Automaton rule, int state, int at, int end, boolean first) {
    if (at == end) {
      return exits(rule, state);
    }
    List<List<Integer>> found = new ArrayList<>();
    for (Arc arc : rule.arcs) {
      boolean word = arc.slot() == RandomGrammar.WORD;
      // Only a sole call may take all of a rule's words.
      int last = word ? at + 1 : first ? end - 1 : end;
      boolean fits = !word || arc.word() == RandomGrammar.ANY || arc.word() == grammar.words[at];
      for (int next = at + 1; arc.from() == state && fits && next <= last; next++) {
        var taken = word ? EMPTY_PATH : arguments(arc.slot(), at, next, grammar.depth);
        var rest = paths(rule, arc.to(), next, end, false);
        found.addAll(join(join(taken, factor(arc.factor() + at)), rest));
      }
    }
    return found;
  }

  private List<List<Integer>> exits(Automaton rule, int state) {
    List<List<Integer>> found = new ArrayList<>();
    for (Exit exit : rule.exits) {
      List<List<Integer>> ways = exit.state() == state ? EMPTY_PATH : List.of();
      for (List<Integer> choices : exit.omissions()) {
        ways = join(ways, choices.stream().flatMap(choice -> factor(choice).stream()).toList());
      }
      found.addAll(ways);
    }
    return found;
  }

  private List<List<Integer>> factor(int factor) {
    if (!grammar.factors.hasLabel(factor)) {
      return EMPTY_PATH;
    }
    return grammar.factors.weight(factor) == 0 ? List.of() : List.of(List.of(factor));
  }

  private static List<List<Integer>> join(List<List<Integer>> lefts, List<List<Integer>> rights) {
    Assume.that((long) lefts.size() * rights.size() <= MOST);
    List<List<Integer>> joined = new ArrayList<>();
    for (List<Integer> left : lefts) {
      for (List<Integer> right : rights) {
        List<Integer> both = new ArrayList<>(left);
        both.addAll(right);
        joined.add(both);
      }
    }
    return joined;
  }
}
