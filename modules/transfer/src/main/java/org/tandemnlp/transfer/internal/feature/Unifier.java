package org.tandemnlp.transfer.internal.feature;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Unifies flat feature structures, by union and find. A structure is an array with a variable, or
 * {@link #ABSENT}, for each feature of the grammar.
 */
public final class Unifier {
  public static final int ABSENT = -1;

  private int[] parents = new int[256];
  private Value[] values = new Value[256];
  private int size;

  public void clear() {
    size = 0;
  }

  public int fresh() {
    reserve(1);
    parents[size] = size;
    values[size] = Value.ANY;
    return size++;
  }

  /** Takes in a copy of a tree's variables, and returns what is added to their numbers. */
  public int add(Bindings bindings) {
    int offset = size;
    int count = bindings.firsts.length;
    reserve(count);
    for (int i = 0; i < count; i++) {
      parents[offset + i] = offset + bindings.firsts[i];
    }
    System.arraycopy(bindings.values, 0, values, offset, count);
    size += count;
    return offset;
  }

  private void reserve(int count) {
    if (size + count > parents.length) {
      parents = Arrays.copyOf(parents, 2 * (size + count));
      values = Arrays.copyOf(values, parents.length);
    }
  }

  public Value value(int variable) {
    return values[find(variable)];
  }

  /** Narrows a variable. If nothing would be left, it changes nothing and returns false. */
  public boolean narrow(int variable, Value value) {
    int root = find(variable);
    Value both = values[root].meet(value);
    if (both != null) {
      values[root] = both;
    }
    return both != null;
  }

  public boolean unify(int one, int other) {
    int kept = find(one);
    int joined = find(other);
    if (kept != joined && !narrow(kept, values[joined])) {
      return false;
    }
    parents[joined] = kept;
    return true;
  }

  /** Unifies two structures but for the ignored features. Gives the one that clashes, or ABSENT. */
  public int unify(int[] one, int oneOffset, int[] other, int otherOffset, BitSet ignored) {
    for (int feature = 0; feature < one.length; feature++) {
      if (one[feature] != ABSENT
          && other[feature] != ABSENT
          && !ignored.get(feature)
          && !unify(one[feature] + oneOffset, other[feature] + otherOffset)) {
        return feature;
      }
    }
    return ABSENT;
  }

  /** The first variables, with nothing known of those in the range to forget. */
  public Bindings freeze(int count, int forgetFrom, int forgetTo) {
    int[] firsts = new int[count];
    Value[] known = new Value[count];
    Arrays.fill(known, Value.ANY);
    int[] seen = new int[size];
    for (int i = 0; i < count; i++) {
      firsts[i] = i;
      if (i < forgetFrom || i >= forgetTo) {
        int root = find(i);
        if (seen[root] == 0) {
          seen[root] = i + 1;
          known[i] = values[root];
        }
        firsts[i] = seen[root] - 1;
      }
    }
    return new Bindings(firsts, known);
  }

  private int find(int variable) {
    int at = variable;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
