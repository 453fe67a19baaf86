package org.tandemnlp.learning.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.feature.FactorLabel.Omission;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.grammar.Automaton;
import org.tandemnlp.learning.internal.grammar.Automaton.Arc;
import org.tandemnlp.learning.internal.grammar.Automaton.Exit;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.Nonterminal;
import org.tandemnlp.learning.internal.search.ForcedGrammar.Demand;
import org.tandemnlp.learning.internal.search.ForcedGrammar.Match;
import org.tandemnlp.learning.internal.search.ForcedNetwork.Slot;

/**
 * Builds a {@link ForcedNetwork}. A rule there is a compiled at one node of the meaning, and a
 * state also remembers which of the node's children have been read.
 */
final class ForcedNetworkBuilder {
  private static final int NONE = -1;

  /** A list of many items that nothing puts in order has too many subsets to go through. */
  private static final int MOST_STATES = 2000;

  /** With more nodes than this, their values decide in which order they are read. */
  private static final int MOST_UNORDERED = 4;

  private record Filling(int nonterminal, String text) {}

  private record State(int own, long read) {}

  private final ForcedGrammar forced;
  private final FeatureExtractor extractor;
  private final CompiledGrammar grammar;
  private final List<Axiom> axioms;

  private final Network.Builder network = new Network.Builder();
  private final List<CompiledRule> allRules = new ArrayList<>();
  private final List<Slot> allSlots = new ArrayList<>();
  private final List<List<Omission>> allOmissions = new ArrayList<>();
  private final Map<Filling, Integer> slots = new HashMap<>();
  private final Map<Filling, Integer> omissions = new HashMap<>();
  private final IdentityHashMap<Match, Integer> rules = new IdentityHashMap<>();

  ForcedNetworkBuilder(ForcedGrammar forced, FeatureExtractor extractor, List<Axiom> axioms) {
    this.forced = forced;
    this.extractor = extractor;
    grammar = extractor.grammar();
    this.axioms = axioms;
  }

  ForcedNetwork build() {
    allSlots.add(new Slot(grammar.root(), List.of(), List.of()));
    allSlots.set(Network.ROOT, members(grammar.root(), 0));
    return new ForcedNetwork(network.build(), allRules, allSlots, allOmissions);
  }

  private int slot(Nonterminal nonterminal, int node) {
    Filling filling = new Filling(nonterminal.index(), forced.tree().text(node));
    Integer slot = slots.get(filling);
    if (slot == null) {
      Slot members = members(nonterminal, node);
      slot =
          members.rules().isEmpty() && members.axioms().isEmpty() ? NONE : add(allSlots, members);
      slots.put(filling, slot);
    }
    return slot;
  }

  private Slot members(Nonterminal nonterminal, int node) {
    List<Integer> fitting = new ArrayList<>();
    for (Match match : forced.matches(node)) {
      if (grammar.fits(nonterminal, match.rule())) {
        Integer rule = rules.get(match);
        if (rule == null) {
          rule = new Product(match).build();
          rules.put(match, rule);
        }
        if (rule != NONE) {
          fitting.add(rule);
        }
      }
    }
    List<Integer> values = new ArrayList<>();
    for (int axiom = 0; axiom < axioms.size(); axiom++) {
      CompiledRule value = axioms.get(axiom).rule();
      if (value.fills(nonterminal) && forced.isGivenBy(node, value)) {
        values.add(axiom);
      }
    }
    return new Slot(nonterminal, List.copyOf(fitting), List.copyOf(values));
  }

  private int omission(Nonterminal nonterminal, int node) {
    return omissions.computeIfAbsent(
        new Filling(nonterminal.index(), forced.tree().text(node)),
        filling -> {
          List<Omission> choices = new ArrayList<>();
          for (CompiledRule child : nonterminal.omissions()) {
            if (forced.isGivenBy(node, child)) {
              choices.add(new Omission(extractor.attachment(nonterminal), child));
            }
          }
          return choices.isEmpty() ? NONE : add(allOmissions, choices);
        });
  }

  private static <T> int add(List<T> list, T item) {
    list.add(item);
    return list.size() - 1;
  }

  /** The product of a compiled's automaton and the subsets of the nodes that it needs. */
  private final class Product {
    private final CompiledRule compiled;
    private final Automaton automaton;
    private final List<Demand> demands;
    private final List<State> agenda = new ArrayList<>();
    private final Map<State, Integer> states = new HashMap<>();
    private long omissible;
    private int rule;

    Product(Match match) {
      compiled = match.rule();
      automaton = compiled.automaton();
      demands = match.demands();
    }

    int build() {
      if (demands.size() >= Long.SIZE || !isFeasible()) {
        return NONE;
      }
      rule = network.rule(automaton.begin().index(), automaton.end().index());
      allRules.add(compiled);
      State start = new State(0, 0);
      states.put(start, network.start(rule));
      agenda.add(start);
      for (int next = 0; next < agenda.size() && next < MOST_STATES; next++) {
        expand(agenda.get(next));
      }
      for (Arc arc : automaton.soles()) {
        for (int d = 0; d < demands.size(); d++) {
          if (mayRead(0, d, arc.argument())) {
            int to = stateOf(new State(arc.to(), 1L << d));
            network.soleCall(rule, slotOf(d, arc.argument()), to, arc.step().index());
          }
        }
      }
      return rule;
    }

    private boolean isFeasible() {
      for (int d = 0; d < demands.size(); d++) {
        boolean said = false;
        for (int argument = 0; argument < automaton.arguments().size(); argument++) {
          said |= slotOf(d, argument) != NONE;
          omissible |= omissionOf(d, argument) == NONE ? 0 : 1L << d;
        }
        if (!said && !has(omissible, d)) {
          return false;
        }
      }
      return true;
    }

    private void expand(State state) {
      int from = stateOf(state);
      for (Arc arc : automaton.arcs()) {
        if (arc.from() == state.own && arc.argument() == Arc.WORD) {
          Intersection.scan(network, from, stateOf(new State(arc.to(), state.read)), arc.step());
        } else if (arc.from() == state.own) {
          for (int d = 0; d < demands.size(); d++) {
            if (mayRead(state.read, d, arc.argument())) {
              int to = stateOf(new State(arc.to(), state.read | 1L << d));
              network.call(from, slotOf(d, arc.argument()), to, arc.step().index());
            }
          }
        }
      }
      int unread = demands.size() - Long.bitCount(state.read);
      for (Exit exit : automaton.exits()) {
        if (exit.state() == state.own && exit.omitted().size() == unread) {
          addExit(from, exit.omitted(), new int[unread], 0, state.read);
        }
      }
    }

    /** Of equal nodes the first is read first, and no node is read out of its values' order. */
    private boolean mayRead(long read, int d, int argument) {
      if (has(read, d) || slotOf(d, argument) == NONE) {
        return false;
      }
      Demand demand = demands.get(d);
      for (int e = 0; e < demands.size(); e++) {
        Demand other = demands.get(e);
        if (!has(read, e) && e < d && isTwin(demand, other)) {
          return false;
        }
        if (demands.size() > MOST_UNORDERED
            && !has(read, e)
            && !has(omissible, e)
            && forced.precedes(other.node(), demand.node())) {
          return false;
        }
      }
      return true;
    }

    private boolean isTwin(Demand one, Demand other) {
      return one.arguments() == other.arguments()
          && forced.tree().text(one.node()).equals(forced.tree().text(other.node()));
    }

    private boolean addExit(int from, List<Integer> omitted, int[] chosen, int next, long read) {
      if (next == chosen.length) {
        network.exit(from, chosen);
        return true;
      }
      for (int d = 0; d < demands.size(); d++) {
        chosen[next] = has(read, d) ? NONE : omissionOf(d, omitted.get(next));
        if (chosen[next] != NONE && addExit(from, omitted, chosen, next + 1, read | 1L << d)) {
          return true;
        }
      }
      return false;
    }

    private int slotOf(int d, int argument) {
      return suits(d, argument) ? slot(nonterminal(argument), demands.get(d).node()) : NONE;
    }

    private int omissionOf(int d, int argument) {
      return suits(d, argument) && !nonterminal(argument).omissions().isEmpty()
          ? omission(nonterminal(argument), demands.get(d).node())
          : NONE;
    }

    private boolean suits(int d, int argument) {
      Demand demand = demands.get(d);
      return has(demand.arguments(), argument)
          && nonterminal(argument)
              .heads()
              .admits(Fragments.head(forced.tree().term(demand.node())));
    }

    private Nonterminal nonterminal(int argument) {
      return automaton.arguments().get(argument).nonterminal();
    }

    private int stateOf(State state) {
      return states.computeIfAbsent(
          state,
          s -> {
            agenda.add(s);
            return network.state(rule);
          });
    }
  }

  private static boolean has(long set, int member) {
    return (set >> member & 1) == 1;
  }
}
