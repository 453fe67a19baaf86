package org.tandemnlp.learning.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.network.Goal.Demand;
import org.tandemnlp.learning.internal.network.Goal.Match;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.template.Label.Member;
import org.tandemnlp.learning.internal.template.Label.Omission;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Role;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Template.Arc;
import org.tandemnlp.learning.internal.template.Template.Automaton;
import org.tandemnlp.learning.internal.template.Template.Exit;

/**
 * Lays templates over a sentence, so that the chart holds just the derivations of its right
 * meaning. A rule here is a template at one node of that meaning, and a state also remembers which
 * of the node's children have been read.
 */
public final class GoalNetwork {
  private static final int NONE = -1;

  /** A list of many items that nothing puts in order has too many subsets to go through. */
  private static final int MOST_STATES = 2000;

  /** With more nodes than this, their values decide in which order they are read. */
  private static final int MOST_UNORDERED = 4;

  private record Filling(int role, String text) {}

  private record State(int own, long read) {}

  private final Board board;
  private final Goal goal;

  private final Network network;
  private final Map<Filling, Integer> slots = new HashMap<>();
  private final Map<Filling, Integer> omissions = new HashMap<>();
  private final IdentityHashMap<Object, Integer> rules = new IdentityHashMap<>();

  private GoalNetwork(Network network, Board board, Goal goal) {
    this.network = network;
    this.board = board;
    this.goal = goal;
  }

  /** Fills a network anew. */
  public static Network fill(Network network, Board board, Goal goal) {
    network.clear();
    GoalNetwork builder = new GoalNetwork(network, board, goal);
    builder.addMembers(builder.network.root(), board.templates().root(), 0);
    return builder.network;
  }

  private int slot(Role role, int node) {
    Filling filling = new Filling(role.index(), goal.tree().text(node));
    Integer slot = slots.get(filling);
    if (slot == null) {
      int fresh = network.slot();
      slot = addMembers(fresh, role, node) ? fresh : NONE;
      slots.put(filling, slot);
    }
    return slot;
  }

  private boolean addMembers(int slot, Role role, int node) {
    boolean any = false;
    for (Match match : goal.matches(node)) {
      if (fits(role, match.template())) {
        Integer rule = rules.get(match);
        if (rule == null) {
          rule = new Product(match).build();
          rules.put(match, rule);
        }
        any |= rule != NONE && addMember(slot, role, rule, match.template());
      }
    }
    for (Seed seed : board.seeds()) {
      if (goal.isGivenBy(node, seed.template()) && fits(role, seed.template())) {
        any |=
            addMember(
                slot,
                role,
                rules.computeIfAbsent(seed, s -> board.sow(seed, network)),
                seed.template());
      }
    }
    return any;
  }

  private boolean fits(Role role, Template template) {
    return board.templates().fits(role, template);
  }

  private boolean addMember(int slot, Role role, int rule, Template template) {
    network.member(slot, rule, board.factors().single(new Member(role, template)));
    return true;
  }

  private int omission(Role role, int node) {
    return omissions.computeIfAbsent(
        new Filling(role.index(), goal.tree().text(node)),
        filling -> {
          Ints choices = new Ints();
          for (Template child : role.omissions()) {
            if (goal.isGivenBy(node, child)) {
              choices.add(board.factors().single(new Omission(role, child)));
            }
          }
          return choices.size() == 0 ? NONE : network.omission(choices.toArray());
        });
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
      rule = board.begin(template, network);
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
            network.soleCall(rule, slotOf(d, arc.argument()), to, board.factor(arc.step()));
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
          network.scan(from, stateOf(new State(arc.to(), state.read)), board.factor(arc.step()));
        } else if (arc.from() == state.own) {
          for (int d = 0; d < demands.size(); d++) {
            if (mayRead(state.read, d, arc.argument())) {
              int to = stateOf(new State(arc.to(), state.read | 1L << d));
              network.call(from, slotOf(d, arc.argument()), to, board.factor(arc.step()));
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
