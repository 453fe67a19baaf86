package org.tandemnlp.chart.internal;

import java.util.Arrays;

/** What the parser has been told by its {@link Input}, in flat arrays. */
@SuppressWarnings("NullAway.Init")
final class InputTables implements Input.Members {
  Network network;
  Input input;
  Factors<?> factors;
  int length;
  int[] words = new int[0];

  /** By position, the sets of the next word and of all from there on, as in {@link FirstSets}. */
  long[] next = new long[0];

  long[] rest = new long[0];

  /** The members of the slots that the root leads to. */
  final Ints active = new Ints();

  /** Rule to (slot, member). */
  final IntMultimap uses = new IntMultimap();

  /** End position to (slot, start position, index into {@link #axiomFactors}). */
  final IntMultimap axioms = new IntMultimap();

  /** Pairs of an axiom's own factor and its attachment. */
  final Ints axiomFactors = new Ints();

  private final SparseInts stepFactors = new SparseInts();

  /** Slot to its first member, and to the end of its members. */
  private final SparseInts firsts = new SparseInts();

  private int[] lasts = new int[0];
  private int[] rules = new int[64];
  private final SparseInts attachments = new SparseInts();
  private double[] weights = new double[64];
  private int[][] anchors = new int[0][];
  private int size;
  private int opening;

  void reset(Network grammar, Input sentence) {
    network = grammar;
    input = sentence;
    factors = sentence.factors();
    stepFactors.reset(network.steps);
    firsts.reset(network.slots);
    readWords();
    lasts = lasts.length < network.slots ? new int[network.slots] : lasts;
    uses.clear();
    axioms.clear();
    axiomFactors.clear();
    active.clear();
    size = 0;
    if (anchors.length < network.starts.length) {
      anchors = new int[network.starts.length][];
    }
    open(Network.ROOT);
    ArcTable needs = network.needs;
    for (int i = 0; i < active.size(); i++) {
      for (int need = needs.from(active.get(i)), to = needs.to(active.get(i)); need < to; need++) {
        open(needs.a(need));
      }
    }
    attachments.reset(rules.length);
  }

  private void readWords() {
    length = factors.length();
    if (words.length <= length) {
      words = new int[2 * length + 1];
      next = new long[words.length];
      rest = new long[words.length];
    }
    next[length] = FirstSets.END;
    rest[length] = FirstSets.END;
    for (int position = length - 1; position >= 0; position--) {
      words[position] = input.word(position);
      next[position] = FirstSets.of(words[position]);
      rest[position] = rest[position + 1] | next[position];
    }
  }

  /** Whether a state may reach an exit, if it is itself reached at a position. */
  boolean goesOn(int state, int position) {
    return network.firstSets.allowsNext(state, next[position]) && goesOnLater(state, position);
  }

  /** The same, if it is reached there or later. */
  boolean goesOnLater(int state, int position) {
    return network.firstSets.allowsRest(state, rest[position]);
  }

  int factor(int step, int position) {
    int first = stepFactors.get(step);
    return position
        + (first != SparseInts.UNKNOWN ? first : stepFactors.put(step, input.factor(step)));
  }

  private void open(int slot) {
    if (firsts.get(slot) == SparseInts.UNKNOWN) {
      opening = slot;
      firsts.put(slot, size);
      input.members(slot, this);
      lasts[slot] = size;
    }
  }

  @Override
  public void rule(int rule, double weight) {
    if (size == rules.length) {
      rules = Arrays.copyOf(rules, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    if (uses.first(rule) == IntMultimap.END) {
      anchors[rule] = input.anchors(rule);
      active.add(rule);
    }
    uses.add(rule, opening, size, 0);
    rules[size] = rule;
    weights[size++] = weight;
  }

  @Override
  public void axiom(int factor, int start, int end, int attachment) {
    axioms.add(end, opening, start, axiomFactors.size());
    axiomFactors.add(factor);
    axiomFactors.add(attachment);
  }

  /** A slot's members run from this one up to {@link #to}. */
  int from(int slot) {
    return firsts.get(slot);
  }

  int to(int slot) {
    return lasts[slot];
  }

  int rule(int member) {
    return rules[member];
  }

  int attachment(int slot, int member) {
    int attachment = attachments.get(member);
    return attachment != SparseInts.UNKNOWN
        ? attachment
        : attachments.put(member, input.attachment(slot, rules[member], weights[member]));
  }

  double weight(int member) {
    return weights[member];
  }

  /** The last position at which a member's rule can begin; -1 if there is none. */
  int lastStart(int rule) {
    int last = length - 1;
    while (last >= 0 && earliestEnd(rule, last) > length) {
      last--;
    }
    return last;
  }

  /** The first position at which a member's rule can end, if it begins at the given one. */
  int earliestEnd(int rule, int position) {
    int[] next = anchors[rule];
    return 1 + (next.length == 0 ? position : next[position]);
  }
}
