package org.tandemnlp.transfer.internal.feature;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a feature may be: one of some atoms, or anything but them. */
public final class Value {
  public static final Value ANY = new Value(Set.of(), true);

  private final SortedSet<String> atoms;
  private final boolean negated;
  private final int hash;

  public Value(Collection<String> atoms, boolean negated) {
    this.atoms = Collections.unmodifiableSortedSet(new TreeSet<>(atoms));
    this.negated = negated;
    hash = 2 * this.atoms.hashCode() + (negated ? 1 : 0);
  }

  public static Value of(String atom) {
    return new Value(Set.of(atom), false);
  }

  /** What both allow, or null if that is nothing. */
  public @Nullable Value meet(Value other) {
    if (other.isAny() || equals(other)) {
      return this;
    }
    if (isAny()) {
      return other;
    }
    if (negated && other.negated) {
      Set<String> either = new TreeSet<>(atoms);
      either.addAll(other.atoms);
      return new Value(either, true);
    }
    if (negated || (!other.negated && other.atoms.size() < atoms.size())) {
      return other.meet(this);
    }
    if (atoms.size() == 1) {
      return other.allows(atoms.first()) ? this : null;
    }
    List<String> both = atoms.stream().filter(other::allows).toList();
    return both.isEmpty() ? null : new Value(both, false);
  }

  public Value complement() {
    return new Value(atoms, !negated);
  }

  public boolean allows(String atom) {
    return atoms.contains(atom) != negated;
  }

  public boolean isAny() {
    return negated && atoms.isEmpty();
  }

  /** The atoms allowed, if they can be listed; otherwise none. */
  public Set<String> choices() {
    return negated ? Set.of() : atoms;
  }

  /** The atom, if only one is allowed. */
  public @Nullable String single() {
    return !negated && atoms.size() == 1 ? atoms.first() : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Value value
            && hash == value.hash
            && negated == value.negated
            && atoms.equals(value.atoms));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return (negated ? "not " : "") + String.join("|", atoms);
  }
}
