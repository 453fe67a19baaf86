package org.tandemnlp.chart.internal;

import java.util.Arrays;

/** What the parser has been told by its {@link Input} so far, in flat arrays. */
@SuppressWarnings("NullAway.Init")
final class Reading implements Input.Members {
  Network network;
  Input input;
  Factors<?> factors;

  /** Rule to (slot, member). */
  final Chains uses = new Chains();

  /** End position to (slot, start position, index into {@link #seedFactors}). */
  final Chains seeds = new Chains();

  /** Pairs of a seed's own factor and its price. */
  final Ints seedFactors = new Ints();

  private final Memo stepFactors = new Memo();

  /** Slot to its place in {@link #bounds}, which holds where its members start. */
  private final Memo opened = new Memo();

  private final Ints bounds = new Ints();
  private int[] rules = new int[64];
  private int[] prices = new int[64];
  private double[] weights = new double[64];
  private int[][] anchors = new int[0][];
  private int size;
  private int opening;

  void reset(Network grammar, Input sentence) {
    network = grammar;
    input = sentence;
    factors = sentence.factors();
    stepFactors.reset(network.steps);
    opened.reset(network.slots);
    uses.clear();
    seeds.clear();
    seedFactors.clear();
    bounds.clear();
    bounds.add(0);
    size = 0;
    if (anchors.length < network.starts.length) {
      anchors = new int[network.starts.length][];
    }
  }

  int factor(int step, int position) {
    int first = stepFactors.get(step);
    return position + (first != Memo.UNKNOWN ? first : stepFactors.put(step, input.factor(step)));
  }

  /** The number of a slot's list of members. */
  int open(int slot) {
    int list = opened.get(slot);
    if (list == Memo.UNKNOWN) {
      opening = slot;
      input.members(slot, this);
      list = opened.put(slot, bounds.size() - 1);
      bounds.add(size);
    }
    return list;
  }

  @Override
  public void rule(int rule, int price) {
    if (size == rules.length) {
      rules = Arrays.copyOf(rules, 2 * size);
      prices = Arrays.copyOf(prices, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    if (uses.first(rule) == Chains.END) {
      anchors[rule] = input.anchors(rule);
    }
    uses.add(rule, opening, size, 0);
    rules[size] = rule;
    prices[size] = price;
    weights[size++] = factors.weight(price);
  }

  @Override
  public void seed(int factor, int start, int end, int price) {
    seeds.add(end, opening, start, seedFactors.size());
    seedFactors.add(factor);
    seedFactors.add(price);
  }

  /** The first member of a list. Its last is just before the first of the next list. */
  int first(int list) {
    return bounds.get(list);
  }

  int rule(int member) {
    return rules[member];
  }

  int price(int member) {
    return prices[member];
  }

  double weight(int member) {
    return weights[member];
  }

  /** The first position at which a member's rule can end, if it begins at the given one. */
  int earliestEnd(int rule, int position) {
    int[] next = anchors[rule];
    return 1 + (next.length == 0 ? position : next[position]);
  }
}
