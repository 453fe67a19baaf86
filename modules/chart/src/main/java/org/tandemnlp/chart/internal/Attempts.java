package org.tandemnlp.chart.internal;

import java.util.Arrays;

/**
 * The rules that have been begun, each at one position. An attempt's <em>context</em> is the summed
 * weight of the ways in which the words before it lead to it.
 */
final class Attempts {
  /** The attempt that waits for the root. */
  static final int WHOLE = 0;

  private static final int RULE = 0;
  private static final int ORIGIN = 1;
  private static final int EARLIEST_END = 2;
  private static final int FIRST_CALL = 3;
  private static final int WIDTH = 4;

  private int[] fields = new int[WIDTH * 64];
  private double[] contexts = new double[64];
  private int size;

  void reset() {
    size = 0;
    raise(add(-1, 0, 0, Waiting.END), 1);
  }

  /** The calls that it opens with are those in {@link Waiting} from its first up to the next's. */
  int add(int rule, int origin, int earliestEnd, int firstCall) {
    int attempt = size++;
    if (attempt == contexts.length) {
      contexts = Arrays.copyOf(contexts, 2 * attempt);
      fields = Arrays.copyOf(fields, 2 * WIDTH * attempt);
    }
    int at = WIDTH * attempt;
    fields[at + RULE] = rule;
    fields[at + ORIGIN] = origin;
    fields[at + EARLIEST_END] = earliestEnd;
    fields[at + FIRST_CALL] = firstCall;
    contexts[attempt] = 0;
    return attempt;
  }

  void raise(int attempt, double context) {
    contexts[attempt] += context;
  }

  int size() {
    return size;
  }

  int rule(int attempt) {
    return fields[WIDTH * attempt + RULE];
  }

  int origin(int attempt) {
    return fields[WIDTH * attempt + ORIGIN];
  }

  int earliestEnd(int attempt) {
    return fields[WIDTH * attempt + EARLIEST_END];
  }

  int firstCall(int attempt) {
    return fields[WIDTH * attempt + FIRST_CALL];
  }

  double context(int attempt) {
    return contexts[attempt];
  }
}
