package org.tandemnlp.syntax.internal.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How many items were wanted, how many were given, and how many of those were right. */
public record MatchCounts(int wanted, int given, int right) {
  public static final MatchCounts NONE = new MatchCounts(0, 0, 0);

  /** An item that repeats is matched once for each time. */
  public static <T> MatchCounts of(List<T> wanted, List<T> given) {
    Map<T, Integer> open = new HashMap<>();
    wanted.forEach(item -> open.merge(item, 1, Integer::sum));
    int right = 0;
    for (T item : given) {
      right += open.merge(item, -1, Integer::sum) >= 0 ? 1 : 0;
    }
    return new MatchCounts(wanted.size(), given.size(), right);
  }

  public MatchCounts plus(MatchCounts other) {
    return new MatchCounts(wanted + other.wanted, given + other.given, right + other.right);
  }

  public int errors() {
    return wanted + given - 2 * right;
  }

  public double precision() {
    return (double) right / Math.max(1, given);
  }

  public double recall() {
    return (double) right / Math.max(1, wanted);
  }

  public double f1() {
    return 2.0 * right / Math.max(1, wanted + given);
  }
}
