package org.tandemnlp.mrl.internal.grammar;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the positions whose strings are of one kind, such as the drugs under {@code take} and under
 * {@code stop}. One string in common may be chance: a river and a state can have one name.
 */
public final class SharedValues {
  private SharedValues() {}

  /** Joins two positions if half of the strings of the one with fewer were seen in the other. */
  public static <P> void join(Map<P, Set<String>> strings, UnionFind<P> kinds) {
    strings.forEach(
        (position, own) ->
            strings.forEach(
                (other, theirs) -> {
                  long shared = own.stream().filter(theirs::contains).count();
                  if (shared > 0 && 2 * shared >= own.size()) {
                    kinds.join(List.of(other, position));
                  }
                }));
  }
}
