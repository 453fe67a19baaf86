package org.tandemnlp.chart.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A small random network for one sentence, kept also as plain lists that brute force can read. */
final class RandomGrammar {
  static final int SLOTS = 3;
  static final int STATES = 3;

  /** In place of a slot: the arc takes a word. */
  static final int WORD = -1;

  record Arc(int from, int slot, int to, int factor) {}

  record Exit(int state, List<List<Integer>> omissions) {}

  record Seed(int start, int end, int factor) {}

  record Use(int slot, int factor) {}

  /** State zero is the start. A rule with no anchors may stand anywhere. */
  static final class Automaton {
    int begin = Network.NEVER;
    int end = Network.NEVER;
    final List<Arc> arcs = new ArrayList<>();
    final List<Arc> soleCalls = new ArrayList<>();
    final List<Exit> exits = new ArrayList<>();
    final List<Seed> seeds = new ArrayList<>();
    final List<Use> uses = new ArrayList<>();
    final List<Integer> anchors = new ArrayList<>();
  }

  final int length;
  final int depth;
  final Factors<Long> factors;
  final List<Automaton> rules = new ArrayList<>();
  private final Random random;

  RandomGrammar(long seed) {
    random = new Random(Signature.mix(seed));
    length = 1 + random.nextInt(4);
    depth = random.nextInt(3);
    factors = new Factors<>(length, RandomGrammar::weight);
    for (int count = 2 + random.nextInt(4); count > 0; count--) {
      rules.add(automaton());
    }
  }

  /** One factor in twelve is forbidden. */
  private static double weight(long label, int position) {
    Random random = new Random(Signature.mix(label + position));
    return random.nextInt(12) == 0 ? 0 : 0.1 + 2 * random.nextDouble();
  }

  private Automaton automaton() {
    Automaton rule = new Automaton();
    for (int slot = 0; slot < SLOTS; slot++) {
      if (random.nextBoolean()) {
        rule.uses.add(new Use(slot, single()));
      }
    }
    if (random.nextInt(4) == 0) {
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        int start = random.nextInt(length);
        rule.seeds.add(new Seed(start, start + 1 + random.nextInt(length - start), single()));
      }
      return rule;
    }
    // A labelled beginning keeps the derivations of different rules apart.
    rule.begin = factors.atEachPosition(random.nextLong());
    rule.end = positional();
    addArcs(rule);
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      rule.exits.add(new Exit(random.nextInt(STATES), omissions()));
    }
    if (random.nextInt(4) == 0) {
      rule.anchors.add(random.nextInt(length));
      rule.anchors.add(random.nextInt(length));
    }
    return rule;
  }

  private void addArcs(Automaton rule) {
    for (int i = 0, count = 2 + random.nextInt(4); i < count; i++) {
      int from = i == 0 ? 0 : random.nextInt(STATES);
      int slot = random.nextBoolean() ? WORD : random.nextInt(SLOTS);
      rule.arcs.add(new Arc(from, slot, random.nextInt(STATES), positional()));
    }
    if (random.nextInt(3) == 0) {
      rule.soleCalls.add(new Arc(0, random.nextInt(SLOTS), random.nextInt(STATES), positional()));
    }
  }

  private List<List<Integer>> omissions() {
    List<List<Integer>> omissions = new ArrayList<>();
    while (omissions.size() < 2 && random.nextInt(4) == 0) {
      omissions.add(random.nextBoolean() ? List.of(single()) : List.of(single(), single()));
    }
    return omissions;
  }

  private int single() {
    return random.nextInt(4) == 0 ? Factors.ONE : factors.single(random.nextLong());
  }

  private int positional() {
    return random.nextInt(4) == 0 ? Factors.ONE : factors.atEachPosition(random.nextLong());
  }

  /** The network, with its rules in a new order at each call. */
  Network network() {
    Network network = new Network();
    for (int slot = 1; slot < SLOTS; slot++) {
      network.slot();
    }
    List<Automaton> shuffled = new ArrayList<>(rules);
    Collections.shuffle(shuffled, random);
    shuffled.forEach(rule -> add(rule, network));
    return network;
  }

  private void add(Automaton automaton, Network network) {
    int rule = network.rule(automaton.begin, automaton.end);
    int[] states = {network.start(rule), network.state(rule), network.state(rule)};
    for (Arc arc : automaton.arcs) {
      if (arc.slot == WORD) {
        network.scan(states[arc.from], states[arc.to], arc.factor);
      } else {
        network.call(states[arc.from], arc.slot, states[arc.to], arc.factor);
      }
    }
    automaton.soleCalls.forEach(a -> network.soleCall(rule, a.slot, states[a.to], a.factor));
    for (Exit exit : automaton.exits) {
      network.exit(
          states[exit.state],
          exit.omissions.stream()
              .mapToInt(choices -> network.omission(choices.stream().mapToInt(c -> c).toArray()))
              .toArray());
    }
    automaton.seeds.forEach(seed -> network.seed(rule, seed.start, seed.end, seed.factor));
    automaton.uses.forEach(use -> network.member(use.slot, rule, use.factor));
    if (!automaton.anchors.isEmpty()) {
      int[] next = new int[length + 1];
      next[length] = length;
      for (int at = length - 1; at >= 0; at--) {
        next[at] = automaton.anchors.contains(at) ? at : next[at + 1];
      }
      network.anchor(rule, next);
    }
  }
}
