package org.tandemnlp.annotators.internal.value;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A value in a text, by its UTF-16 offsets.
 *
 * @param category the smallest unit that a duration names, the currency of an amount, or "time" for
 *     the moment that a bare time implies; otherwise the kind
 * @param variant empty for the usual reading of the words; otherwise how this one differs
 */
public record Reading(
    int begin, int end, String kind, String value, String category, String variant) {
  /** Tells whether a reading lies within a longer one of these. */
  public static Predicate<Reading> within(List<Reading> others) {
    // By begin, the furthest end of those that begin there or before.
    NavigableMap<Integer, Integer> reach = new TreeMap<>(Map.of(-1, -1));
    others.stream()
        .sorted(Comparator.comparingInt(Reading::begin))
        .forEach(
            other -> reach.put(other.begin, Math.max(other.end, reach.lastEntry().getValue())));
    return one ->
        reach.floorEntry(one.begin).getValue() > one.end
            || reach.lowerEntry(one.begin).getValue() >= one.end;
  }

  /** Whether it is the moment that a time implies, though no word gives its day. */
  public boolean isImplied() {
    return kind.equals("datetime") && category.equals("time");
  }

  public Reading as(String variant) {
    return new Reading(begin, end, kind, value, category, variant);
  }
}
