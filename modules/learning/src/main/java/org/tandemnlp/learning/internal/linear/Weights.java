package org.tandemnlp.learning.internal.linear;

import java.util.Arrays;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

/** A weight for each feature key, in an open-addressed table. A missing weight is zero. */
public final class Weights {
  private long[] keys;
  private float[] values;
  private int size;

  public Weights() {
    this(256);
  }

  public Weights(int expected) {
    int capacity = 4 * Integer.highestOneBit(Math.max(16, expected));
    keys = new long[capacity];
    values = new float[capacity];
  }

  private int place(long key) {
    return place(keys, key);
  }

  /** Where a key is in an open-addressed table, or else the free place for it. */
  static int place(long[] keys, long key) {
    int mask = keys.length - 1;
    int place = (int) (key >>> 32) & mask;
    while (keys[place] != key && keys[place] != 0) {
      place = (place + 1) & mask;
    }
    return place;
  }

  public double get(long key) {
    return values[place(key)];
  }

  /** Adds to a weight, and returns the sum. */
  public double add(long key, double amount) {
    int place = place(key);
    if (keys[place] == 0) {
      if (2 * ++size > keys.length) {
        grow();
        place = place(key);
      }
      keys[place] = key;
    }
    values[place] += (float) amount;
    return values[place];
  }

  private void grow() {
    long[] oldKeys = keys;
    float[] oldValues = values;
    keys = new long[2 * oldKeys.length];
    values = new float[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != 0) {
        int place = place(oldKeys[old]);
        keys[place] = oldKeys[old];
        values[place] = oldValues[old];
      }
    }
  }

  public void addAll(Weights other, double scale) {
    for (int place = 0; place < other.keys.length; place++) {
      if (other.keys[place] != 0) {
        add(other.keys[place], scale * other.values[place]);
      }
    }
  }

  /** These weights without those that are nearer to zero than a limit. */
  public Weights pruned(double least) {
    long[] kept = Arrays.stream(keys()).filter(key -> Math.abs(get(key)) >= least).toArray();
    Weights pruned = new Weights(kept.length);
    for (long key : kept) {
      pruned.add(key, get(key));
    }
    return pruned;
  }

  public void write(Packer out) {
    long[] sorted = keys();
    out.number(sorted.length);
    for (long key : sorted) {
      out.bits(key, Long.BYTES).single((float) get(key));
    }
  }

  public static Weights read(Unpacker in) {
    int count = in.count();
    Weights weights = new Weights(count);
    for (int i = 0; i < count; i++) {
      weights.add(in.key(), in.single());
    }
    return weights;
  }

  /** The keys, sorted. */
  public long[] keys() {
    return sorted(keys, size);
  }

  /** The keys of a table that has so many. */
  static long[] sorted(long[] table, int size) {
    long[] keys = new long[size];
    for (int place = 0, next = 0; place < table.length; place++) {
      if (table[place] != 0) {
        keys[next++] = table[place];
      }
    }
    Arrays.sort(keys);
    return keys;
  }
}
