package org.tandemnlp.chart.internal;

/**
 * A fixed multimap from small integers to triples of integers. A key's entries lie together: {@code
 * for (int e = from(key); e < to(key); e++)}.
 */
final class ArcTable {
  private final int[] starts;
  private final int[] entries;

  /** Sorts a list of (key, a, b, c) by key, and keeps the order within a key. */
  ArcTable(int keys, Ints list) {
    starts = new int[keys + 1];
    entries = new int[list.size() / 4 * 3];
    for (int i = 0; i < list.size(); i += 4) {
      starts[list.get(i)]++;
    }
    for (int key = 1; key <= keys; key++) {
      starts[key] += starts[key - 1];
    }
    for (int i = list.size() - 4; i >= 0; i -= 4) {
      int at = 3 * --starts[list.get(i)];
      entries[at] = list.get(i + 1);
      entries[at + 1] = list.get(i + 2);
      entries[at + 2] = list.get(i + 3);
    }
  }

  int from(int key) {
    return starts[key];
  }

  int to(int key) {
    return starts[key + 1];
  }

  boolean has(int key) {
    return starts[key] < starts[key + 1];
  }

  int a(int entry) {
    return entries[3 * entry];
  }

  int b(int entry) {
    return entries[3 * entry + 1];
  }

  int c(int entry) {
    return entries[3 * entry + 2];
  }
}
