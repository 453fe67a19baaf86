package org.tandemnlp.learning.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tandemnlp.learning.internal.corpus.NumberedTree;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.grammar.Automaton.Argument;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.CompiledRule.Origin;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Term;

/**
 * The right meaning of an example, with the grammar that match at each of its nodes. They are
 * matched by shape, so that every tree which an ambiguous grammar gives the meaning counts.
 */
public final class ForcedGrammar {
  /**
   * A node that a matched rule needs.
   *
   * @param arguments the set of the rule's arguments that may supply it
   */
  record Demand(int node, int arguments) {}

  record Match(CompiledRule rule, List<Demand> demands) {}

  private final NumberedTree tree;
  private final List<List<Match>> matches = new ArrayList<>();
  private final int[] earliest;
  private final int[] latest;

  public ForcedGrammar(
      NumberedTree tree, CompiledGrammar grammar, SentenceContext context, List<Axiom> axioms) {
    this.tree = tree;
    earliest = new int[tree.size()];
    latest = new int[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      matches.add(new ArrayList<>());
      for (CompiledRule rule : grammar.matching(tree.term(node), node == 0)) {
        if (context.hasWords(rule.automaton().needs().words())) {
          match(rule, node);
        }
      }
      locate(node, axioms, context.length());
    }
  }

  public NumberedTree tree() {
    return tree;
  }

  List<Match> matches(int node) {
    return matches.get(node);
  }

  /** The grammar that match somewhere. */
  public Set<CompiledRule> rules() {
    Set<CompiledRule> rules = new LinkedHashSet<>();
    matches.forEach(list -> list.forEach(match -> rules.add(match.rule)));
    return rules;
  }

  /** Whether a rule with no automaton gives a node. */
  boolean isGivenBy(int node, CompiledRule rule) {
    return rule.origin() == Origin.ECHO
        ? tree.isRepeated(node) && rule.head().equals(Fragments.head(tree.term(node)))
        : rule.text().equals(tree.text(node));
  }

  /** Whether the values in one node all come before those in another, wherever they are taken. */
  boolean precedes(int node, int other) {
    return latest[node] < earliest[other];
  }

  /** Notes where the first value within a node can be. With none, it can be anywhere. */
  private void locate(int node, List<Axiom> axioms, int length) {
    earliest[node] = length;
    latest[node] = -1;
    for (int part = node; part < tree.end(node) && latest[node] < 0; part++) {
      for (Axiom axiom : axioms) {
        if (axiom.rule().text().equals(tree.text(part)) && !tree.isRepeated(part)) {
          earliest[node] = Math.min(earliest[node], axiom.span().start());
          latest[node] = Math.max(latest[node], axiom.span().start());
        }
      }
    }
    if (latest[node] < 0) {
      earliest[node] = 0;
      latest[node] = length;
    }
  }

  private void match(CompiledRule rule, int node) {
    List<Demand> demands = new ArrayList<>();
    boolean matched;
    if (rule.origin() == Origin.OPEN && Fragments.isBare(rule.fragment())) {
      matched = bindSlots(rule, node, demands);
    } else {
      Map<Integer, Integer> holes = new TreeMap<>();
      matched = bind(rule.fragment(), node, holes);
      holes.forEach((hole, bound) -> demands.add(new Demand(bound, into(rule, hole))));
    }
    if (matched) {
      matches.get(node).add(new Match(rule, demands));
    }
  }

  private boolean bindSlots(CompiledRule rule, int node, List<Demand> demands) {
    Term.Node fragment = (Term.Node) rule.fragment();
    if (!(tree.term(node) instanceof Term.Node term) || !sameShape(fragment, term)) {
      return false;
    }
    List<Slot> slots = fragment.production().slots();
    for (int i = 0; i < term.children().size(); i++) {
      int own = fragment.production().slotOf(i, term.children().size());
      int arguments = into(rule, own);
      for (int other = 0; other < slots.size(); other++) {
        if (slots.get(own).unordered() && slots.get(own).equals(slots.get(other))) {
          arguments |= into(rule, other);
        }
      }
      demands.add(new Demand(tree.child(node, i), arguments));
    }
    return true;
  }

  private static boolean sameShape(Term.Node one, Term.Node other) {
    return one.production().shape().equals(other.production().shape());
  }

  private boolean bind(Term fragment, int node, Map<Integer, Integer> holes) {
    Term term = tree.term(node);
    if (fragment instanceof Term.Hole hole) {
      Integer earlier = holes.putIfAbsent(hole.index(), node);
      return earlier == null || tree.text(earlier).equals(tree.text(node));
    }
    if (!(fragment instanceof Term.Node pattern && term instanceof Term.Node actual)) {
      return Fragments.shape(fragment).equals(Fragments.shape(term));
    }
    boolean same =
        sameShape(pattern, actual) && pattern.children().size() == term.children().size();
    for (int i = 0; same && i < pattern.children().size(); i++) {
      same = bind(pattern.children().get(i), tree.child(node, i), holes);
    }
    return same;
  }

  /** The set of a rule's arguments that go into a hole. */
  private static int into(CompiledRule rule, int hole) {
    List<Argument> arguments = rule.automaton().arguments();
    int set = 0;
    for (int i = 0; i < arguments.size(); i++) {
      set |= arguments.get(i).hole() == hole ? 1 << i : 0;
    }
    return set;
  }
}
