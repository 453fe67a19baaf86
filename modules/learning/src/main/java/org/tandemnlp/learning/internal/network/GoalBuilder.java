package org.tandemnlp.learning.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.network.Goal.Demand;
import org.tandemnlp.learning.internal.network.Goal.Match;
import org.tandemnlp.learning.internal.network.GoalNetwork.Slot;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.template.Label.Omission;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Role;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Template.Arc;
import org.tandemnlp.learning.internal.template.Template.Automaton;
import org.tandemnlp.learning.internal.template.Template.Exit;
import org.tandemnlp.learning.internal.template.Templates;

/**
 * Builds a {@link GoalNetwork}. A rule there is a template at one node of the meaning, and a state
 * also remembers which of the node's children have been read.
 */
final class GoalBuilder {
  private static final int NONE = -1;

  /** A list of many items that nothing puts in order has too many subsets to go through. */
  private static final int MOST_STATES = 2000;

  /** With more nodes than this, their values decide in which order they are read. */
  private static final int MOST_UNORDERED = 4;

  private record Filling(int role, String text) {}

  private record State(int own, long read) {}

  private final Goal goal;
  private final Templates templates;
  private final List<Seed> seeds;

  private final Network.Builder network = new Network.Builder();
  private final List<Template> allRules = new ArrayList<>();
  private final List<Slot> allSlots = new ArrayList<>();
  private final List<List<Omission>> allOmissions = new ArrayList<>();
  private final Map<Filling, Integer> slots = new HashMap<>();
  private final Map<Filling, Integer> omissions = new HashMap<>();
  private final IdentityHashMap<Match, Integer> rules = new IdentityHashMap<>();

  GoalBuilder(Goal goal, Templates templates, List<Seed> seeds) {
    this.goal = goal;
    this.templates = templates;
    this.seeds = seeds;
  }

  GoalNetwork build() {
    allSlots.add(new Slot(templates.root(), List.of(), List.of()));
    allSlots.set(Network.ROOT, members(templates.root(), 0));
    return new GoalNetwork(network.build(), allRules, allSlots, allOmissions);
  }

  private int slot(Role role, int node) {
    Filling filling = new Filling(role.index(), goal.tree().text(node));
    Integer slot = slots.get(filling);
    if (slot == null) {
      Slot members = members(role, node);
      slot = members.rules().isEmpty() && members.seeds().isEmpty() ? NONE : add(allSlots, members);
      slots.put(filling, slot);
    }
    return slot;
  }

  private Slot members(Role role, int node) {
    List<Integer> fitting = new ArrayList<>();
    for (Match match : goal.matches(node)) {
      if (templates.fits(role, match.template())) {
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
    for (int seed = 0; seed < seeds.size(); seed++) {
      Template value = seeds.get(seed).template();
      if (value.fills(role) && goal.isGivenBy(node, value)) {
        values.add(seed);
      }
    }
    return new Slot(role, List.copyOf(fitting), List.copyOf(values));
  }

  private int omission(Role role, int node) {
    return omissions.computeIfAbsent(
        new Filling(role.index(), goal.tree().text(node)),
        filling -> {
          List<Omission> choices = new ArrayList<>();
          for (Template child : role.omissions()) {
            if (goal.isGivenBy(node, child)) {
              choices.add(new Omission(role, child));
            }
          }
          return choices.isEmpty() ? NONE : add(allOmissions, choices);
        });
  }

  private static <T> int add(List<T> list, T item) {
    list.add(item);
    return list.size() - 1;
  }

  /** The product of a template's automaton and the subsets of the nodes that it needs. */
  private final class Product {
    private final Template template;
    private final Automaton automaton;
    private final List<Demand> demands;
    private final List<State> agenda = new ArrayList<>();
    private final Map<State, Integer> states = new HashMap<>();
    private long omissible;
    private int rule;

    Product(Match match) {
      template = match.template();
      automaton = template.automaton();
      demands = match.demands();
    }

    int build() {
      if (demands.size() >= Long.SIZE || !isFeasible()) {
        return NONE;
      }
      rule = network.rule(automaton.begin().index(), automaton.end().index());
      allRules.add(template);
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
          Layout.scan(network, from, stateOf(new State(arc.to(), state.read)), arc.step());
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
            && goal.precedes(other.node(), demand.node())) {
          return false;
        }
      }
      return true;
    }

    private boolean isTwin(Demand one, Demand other) {
      return one.arguments() == other.arguments()
          && goal.tree().text(one.node()).equals(goal.tree().text(other.node()));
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
      return suits(d, argument) ? slot(role(argument), demands.get(d).node()) : NONE;
    }

    private int omissionOf(int d, int argument) {
      return suits(d, argument) && !role(argument).omissions().isEmpty()
          ? omission(role(argument), demands.get(d).node())
          : NONE;
    }

    private boolean suits(int d, int argument) {
      Demand demand = demands.get(d);
      return has(demand.arguments(), argument)
          && role(argument).admits(Fragments.head(goal.tree().term(demand.node())));
    }

    private Role role(int argument) {
      return automaton.arguments().get(argument).role();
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
