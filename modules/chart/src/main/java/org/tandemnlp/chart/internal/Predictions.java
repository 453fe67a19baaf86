package org.tandemnlp.chart.internal;

import java.util.Arrays;

/**
 * The rules that have been begun, each at one position. A prediction's <em>context</em> is the
 * summed weight of the ways in which the words before it lead to it.
 */
final class Predictions {
  /** The prediction that waits for the root. */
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
    raise(add(-1, 0, 0, WaitingItems.END), 1);
  }

  /**
   * The calls that it opens with are those in {@link WaitingItems} from its first up to the next's.
   */
  int add(int rule, int origin, int earliestEnd, int firstCall) {
    int prediction = size++;
    if (prediction == contexts.length) {
      contexts = Arrays.copyOf(contexts, 2 * prediction);
      fields = Arrays.copyOf(fields, 2 * WIDTH * prediction);
    }
    int at = WIDTH * prediction;
    fields[at + RULE] = rule;
    fields[at + ORIGIN] = origin;
    fields[at + EARLIEST_END] = earliestEnd;
    fields[at + FIRST_CALL] = firstCall;
    contexts[prediction] = 0;
    return prediction;
  }

  void raise(int prediction, double context) {
    contexts[prediction] += context;
  }

  int size() {
    return size;
  }

  int rule(int prediction) {
    return fields[WIDTH * prediction + RULE];
  }

  int origin(int prediction) {
    return fields[WIDTH * prediction + ORIGIN];
  }

  int earliestEnd(int prediction) {
    return fields[WIDTH * prediction + EARLIEST_END];
  }

  int firstCall(int prediction) {
    return fields[WIDTH * prediction + FIRST_CALL];
  }

  double context(int prediction) {
    return contexts[prediction];
  }
}
