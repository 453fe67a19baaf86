package org.tandemnlp.chart.internal;

/**
 * The words without which a state is a dead end. A set of words is one long, with a bit for each
 * word modulo 63, so it may let a dead end through, and never stops anything else.
 */
final class FirstSets {
  /** Holds every word, and the end. */
  private static final long ANY = -1;

  /** The bit that stands for the end of the sentence; words have the other 63. */
  static final long END = Long.MIN_VALUE;

  /** By state, pairs: the words that can come next, and those of which one must come some time. */
  private final long[] sets;

  FirstSets(int states, ArcTable gaps, WordArcs words, ArcTable calls, ArcTable exits) {
    sets = new long[2 * states];
    sets[2 * Network.ACCEPT] = END;
    sets[2 * Network.ACCEPT + 1] = ANY;
    for (int state = Network.ACCEPT + 1; state < states; state++) {
      boolean open = gaps.has(state) || calls.has(state);
      sets[2 * state] = exits.has(state) ? ANY : open ? ~END : words.hint(state);
      sets[2 * state + 1] = exits.has(state) ? ANY : words.hint(state);
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int state = states - 1; state > Network.ACCEPT; state--) {
        long later = sets[2 * state + 1];
        for (int arc = gaps.from(state); arc < gaps.to(state); arc++) {
          later |= sets[2 * gaps.a(arc) + 1];
        }
        for (int arc = calls.from(state); arc < calls.to(state); arc++) {
          later |= sets[2 * calls.b(arc) + 1];
        }
        changed |= later != sets[2 * state + 1];
        sets[2 * state + 1] = later;
      }
    }
  }

  /** The set of one word. */
  static long of(int word) {
    return 1L << Math.floorMod(word, Long.SIZE - 1);
  }

  /** Whether a state can go on with the next word, or with the {@link #END}. */
  boolean allowsNext(int state, long word) {
    return (sets[2 * state] & word) != 0;
  }

  /** Whether a state can reach an exit with the rest of the sentence, which holds the end too. */
  boolean allowsRest(int state, long words) {
    return (sets[2 * state + 1] & words) != 0;
  }
}
