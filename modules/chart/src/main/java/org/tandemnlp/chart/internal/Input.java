package org.tandemnlp.chart.internal;

/**
 * A sentence, and what the numbers in a {@link Network} stand for in it. The parser asks about a
 * step, slot, rule or omission at most once, and only when it gets there.
 */
public interface Input {
  /** In place of anchors: the rule may stand over any span. */
  int[] ANYWHERE = {};

  /** Takes what may fill a slot. Each fills it at the price of a single factor. */
  interface Members {
    void rule(int rule, int price);

    /** A finished constituent over the words from start up to end, which is a single factor. */
    void seed(int factor, int start, int end, int price);
  }

  Factors<?> factors();

  /** The number of a word, or a negative one if no arc names it. */
  int word(int position);

  /** The first of a step's factors {@link Factors#atEachPosition at each position}. */
  int factor(int step);

  void members(int slot, Members members);

  /** The single factors of which an omission may be any one. */
  int[] choices(int omission);

  /**
   * Keeps a rule to spans that hold one of its anchors: for each position, the first anchor at or
   * after it, or else the sentence's length.
   */
  int[] anchors(int rule);
}
