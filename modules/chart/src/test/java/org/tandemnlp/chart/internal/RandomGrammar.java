package org.tandemnlp.chart.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A small random network for one sentence, kept also as plain lists that brute force can read. */
final class RandomGrammar implements Input {
  static final int SLOTS = 3;
  static final int STATES = 3;

  /** In place of a slot: the arc takes a word. */
  static final int WORD = -1;

  /** In place of a word: the arc takes any. */
  static final int ANY = -1;

  /** In place of a beginning: the rule is only seeds. */
  static final int NEVER = -1;

  /** The last two share their bit in a state's hint. */
  private static final int[] WORDS = {0, 1, 64};

  record Arc(int from, int slot, int word, int to, int factor) {}

  record Exit(int state, List<List<Integer>> omissions) {}

  record Seed(int start, int end, int factor) {}

  record Use(int slot, int factor) {}

  /** State zero is the start. A rule with no anchors may stand anywhere. */
  static final class Automaton {
    int begin = NEVER;
    int end = NEVER;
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
  final int[] words;
  private final Random random;

  /** What the numbers in the last network stand for. A step is numbered as its first factor. */
  private final List<Automaton> numbered = new ArrayList<>();

  private final List<List<Integer>> choices = new ArrayList<>();

  RandomGrammar(long seed) {
    random = new Random(Signature.mix(seed));
    length = 1 + random.nextInt(4);
    depth = random.nextInt(3);
    words = random.ints(length, 0, WORDS.length).map(i -> WORDS[i]).toArray();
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

      rule.arcs.add(new Arc(from, slot, ANY, random.nextInt(STATES), positional()));
    }
    for (int count = random.nextInt(3); count > 0; count--) {
      int word = WORDS[random.nextInt(WORDS.length)];
      rule.arcs.add(
          new Arc(random.nextInt(STATES), WORD, word, random.nextInt(STATES), positional()));
    }
    if (random.nextInt(3) == 0) {
      rule.soleCalls.add(
          new Arc(0, random.nextInt(SLOTS), ANY, random.nextInt(STATES), positional()));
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
    numbered.clear();
    choices.clear();
    rules.stream().filter(rule -> rule.begin != NEVER).forEach(numbered::add);
    Collections.shuffle(numbered, random);
    Network.Builder builder = new Network.Builder();
    numbered.forEach(rule -> add(rule, builder));
    return builder.build();
  }

  private void add(Automaton automaton, Network.Builder network) {
    int rule = network.rule(automaton.begin, automaton.end);
    int[] states = {network.start(rule), network.state(rule), network.state(rule)};
    for (Arc arc : automaton.arcs) {
      if (arc.slot != WORD) {
        network.call(states[arc.from], arc.slot, states[arc.to], arc.factor);
      } else if (arc.word == ANY) {
        network.scan(states[arc.from], states[arc.to], arc.factor);
      } else {
        network.scan(states[arc.from], arc.word, states[arc.to], arc.factor);
      }
    }
    automaton.soleCalls.forEach(a -> network.soleCall(rule, a.slot, states[a.to], a.factor));
    for (Exit exit : automaton.exits) {
      int first = choices.size();
      choices.addAll(exit.omissions);
      network.exit(states[exit.state], IntStream.range(first, choices.size()).toArray());
    }
  }

  @Override
  public Factors<?> factors() {
    return factors;
  }

  @Override
  public int word(int position) {
    return words[position];
  }

  @Override
  public int factor(int step) {
    return step;
  }

  @Override
  public void members(int slot, Members members) {
    for (Automaton rule : rules) {
      for (Use use : rule.uses.stream().filter(one -> one.slot == slot).toList()) {
        rule.seeds.forEach(seed -> members.axiom(seed.factor, seed.start, seed.end, use.factor));
        if (rule.begin != NEVER) {
          members.rule(numbered.indexOf(rule), factors.weight(use.factor));
        }
      }
    }
  }

  @Override
  public int attachment(int slot, int rule, double weight) {
    return numbered.get(rule).uses.stream().filter(use -> use.slot == slot).toList().get(0).factor;
  }

  @Override
  public int[] choices(int omission) {
    return choices.get(omission).stream().mapToInt(choice -> choice).toArray();
  }

  @Override
  public int[] anchors(int rule) {
    List<Integer> anchors = numbered.get(rule).anchors;
    int[] next = new int[length + 1];
    next[length] = length;
    for (int at = length - 1; at >= 0; at--) {
      next[at] = anchors.contains(at) ? at : next[at + 1];
    }
    return anchors.isEmpty() ? ANYWHERE : next;
  }
}
