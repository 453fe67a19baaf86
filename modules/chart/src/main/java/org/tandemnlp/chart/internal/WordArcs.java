package org.tandemnlp.chart.internal;

/** The arcs that take one word, in an open-addressed table: a state may have thousands. */
final class WordArcs {
  static final int END = -1;
  private static final int WIDTH = 4;

  /** By state, the set of its words, as in {@link FirstSets}. It spares most searches. */
  private final long[] hints;

  /** State, word, target and step. No arc leaves state zero, so that marks a free place. */
  private final int[] table;

  /** Takes a list of (state, word, target, step). */
  WordArcs(int states, Ints list) {
    hints = new long[states];
    table = new int[4 * Integer.highestOneBit(Math.max(WIDTH, list.size()))];
    for (int i = 0; i < list.size(); i += WIDTH) {
      hints[list.get(i)] |= FirstSets.of(list.get(i + 1));
      int at = home(list.get(i), list.get(i + 1));
      while (table[at] != 0) {
        at = after(at);
      }
      for (int field = 0; field < WIDTH; field++) {
        table[at + field] = list.get(i + field);
      }
    }
  }

  long hint(int state) {
    return hints[state];
  }

  /** The first arc for a word, which is also given as a set. */
  int first(int state, int word, long set) {
    return (hints[state] & set) == 0 ? END : find(home(state, word), state, word);
  }

  /** Another arc for the same state and word. */
  int next(int arc) {
    return find(after(arc), table[arc], table[arc + 1]);
  }

  int target(int arc) {
    return table[arc + 2];
  }

  int step(int arc) {
    return table[arc + 3];
  }

  private int find(int from, int state, int word) {
    for (int at = from; table[at] != 0; at = after(at)) {
      if (table[at] == state && table[at + 1] == word) {
        return at;
      }
    }
    return END;
  }

  private int home(int state, int word) {
    return (int) Signature.mix((long) state << Integer.SIZE | word) * WIDTH & (table.length - 1);
  }

  private int after(int at) {
    return (at + WIDTH) & (table.length - 1);
  }
}
