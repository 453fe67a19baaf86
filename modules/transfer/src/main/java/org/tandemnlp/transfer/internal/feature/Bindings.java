package org.tandemnlp.transfer.internal.feature;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the variables of one tree, in a canonical form: two states of knowledge that
 * allow the same things are equal, so the chart packs them.
 */
public final class Bindings {
  /** For each variable, the first of those that it is the same as. */
  final int[] firsts;

  /** The value of each class of variables, at its first. */
  final Value[] values;

  private final int hash;

  Bindings(int[] firsts, Value[] values) {
    this.firsts = firsts;
    this.values = values;
    hash = 31 * Arrays.hashCode(firsts) + Arrays.hashCode(values);
  }

  public Value value(int variable) {
    return values[firsts[variable]];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bindings bindings
        && hash == bindings.hash
        && Arrays.equals(firsts, bindings.firsts)
        && Arrays.equals(values, bindings.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
