package org.tandemnlp.chart.internal;

import java.util.Arrays;

/**
 * A multimap from small integers to triples of integers, as linked lists in one array. Entries come
 * back newest first: {@code for (int e = first(key); e != END; e = next(e))}.
 */
final class IntMultimap {
  static final int END = 0;
  private static final int WIDTH = 4;

  private int[] heads = new int[64];
  private int[] entries = new int[64 * WIDTH];
  private int size = WIDTH;
  private int keys;

  void add(int key, int a, int b, int c) {
    if (key >= keys) {
      keys = key + 1;
      if (keys > heads.length) {
        heads = Arrays.copyOf(heads, 2 * keys);
      }
    }
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size] = heads[key];
    entries[size + 1] = a;
    entries[size + 2] = b;
    entries[size + 3] = c;
    heads[key] = size;
    size += WIDTH;
  }

  int first(int key) {
    return key < keys ? heads[key] : END;
  }

  int next(int entry) {
    return entries[entry];
  }

  int a(int entry) {
    return entries[entry + 1];
  }

  int b(int entry) {
    return entries[entry + 2];
  }

  int c(int entry) {
    return entries[entry + 3];
  }

  void clear() {
    Arrays.fill(heads, 0, keys, END);
    keys = 0;
    size = WIDTH;
  }
}
