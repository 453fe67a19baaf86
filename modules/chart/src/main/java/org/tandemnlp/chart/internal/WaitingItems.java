package org.tandemnlp.chart.internal;

import java.util.Arrays;

/**
 * For each position and slot, the calls that wait for an argument there, and their summed forward
 * weight. Calls come back newest first: {@code for (c = first(cell); c != END; c = next(c))}.
 */
final class WaitingItems {
  static final int END = 0;

  private static final int NEXT = 0;
  private static final int SLOT = 1;
  private static final int OWNER = 2;
  private static final int TARGET = 3;
  private static final int FACTOR = 4;
  private static final int ITEM = 5;
  private static final int CALL = 6;

  private int slots;
  private int[] heads = new int[0];
  private double[] forwards = new double[0];
  private int[] calls = new int[CALL * 256];
  private double[] weights = new double[256];
  private int size;

  void reset(int length, int slotCount) {
    slots = slotCount;
    size = END + 1;
    int cells = length * slots;
    if (heads.length < cells) {
      heads = new int[cells];
      forwards = new double[cells];
    }
    Arrays.fill(heads, 0, cells, END);
    Arrays.fill(forwards, 0, cells, 0);
  }

  int cell(int position, int slot) {
    return position * slots + slot;
  }

  /**
   * Adds a call.
   *
   * @param target the state that it leads to; ~ that state for a sole call
   * @param item the tail for what its prediction has read so far
   * @param weight that of the item and the factor together
   */
  void add(int position, int slot, int owner, int target, int factor, int item, double weight) {
    int call = size++;
    if (call == weights.length) {
      weights = Arrays.copyOf(weights, 2 * call);
      calls = Arrays.copyOf(calls, 2 * CALL * call);
    }
    int at = CALL * call;
    int cell = cell(position, slot);
    calls[at + NEXT] = heads[cell];
    calls[at + SLOT] = slot;
    calls[at + OWNER] = owner;
    calls[at + TARGET] = target;
    calls[at + FACTOR] = factor;
    calls[at + ITEM] = item;
    weights[call] = weight;
    heads[cell] = call;
  }

  /** Adds to a cell's forward weight, and returns the sum. */
  double raise(int cell, double forward) {
    forwards[cell] += forward;
    return forwards[cell];
  }

  double forward(int cell) {
    return forwards[cell];
  }

  /** The number that the next call will get. */
  int size() {
    return size;
  }

  int first(int cell) {
    return heads[cell];
  }

  int next(int call) {
    return calls[CALL * call + NEXT];
  }

  int slot(int call) {
    return calls[CALL * call + SLOT];
  }

  int owner(int call) {
    return calls[CALL * call + OWNER];
  }

  int target(int call) {
    return calls[CALL * call + TARGET];
  }

  int factor(int call) {
    return calls[CALL * call + FACTOR];
  }

  int item(int call) {
    return calls[CALL * call + ITEM];
  }

  double weight(int call) {
    return weights[call];
  }
}
