package org.tandemnlp.chart.internal;

/**
 * A sentence, and what the numbers in a {@link Network} stand for in it. The parser asks about a
 * step, slot, rule or omission at most once, and only if the root leads to it.
 */
public interface Input {
  /** In place of anchors: the rule may stand over any span. */
  int[] ANYWHERE = {};

  /** Takes what may fill a slot. */
  interface Members {
    /** A rule, with the weight of its {@link Input#attachment}. */
    void rule(int rule, double weight);

    /**
     * A finished constituent over the words from start up to end, which is a single factor, and so
     * is its attachment.
     */
    void axiom(int factor, int start, int end, int attachment);
  }

  Factors<?> factors();

  /** The number of a word, or a negative one if no arc names it. */
  int word(int position);

  /** The first of a step's factors {@link Factors#atEachPosition at each position}. */
  int factor(int step);

  void members(int slot, Members members);

  /** The single factor at which a rule fills a slot. It is asked for only if the forest has it. */
  int attachment(int slot, int rule, double weight);

  /** The single factors of which an omission may be any one. */
  int[] choices(int omission);

  /**
   * Keeps a rule to spans that hold one of its anchors: for each position, the first anchor at or
   * after it, or else the sentence's length.
   */
  int[] anchors(int rule);
}
