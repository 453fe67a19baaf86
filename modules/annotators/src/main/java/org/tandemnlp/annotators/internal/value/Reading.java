package org.tandemnlp.annotators.internal.value;

/**
 * A value in a text, by its UTF-16 offsets.
 *
 * @param category the smallest unit that a duration names, the currency of an amount, or "time" for
 *     the moment that a bare time implies; otherwise the kind
 * @param variant empty for the usual reading of the words; otherwise how this one differs
 */
public record Reading(
    int begin, int end, String kind, String value, String category, String variant) {
  /** Whether it lies within a longer one. */
  public boolean isWithin(Reading other) {
    return other.begin <= begin && end <= other.end && other.end - other.begin > end - begin;
  }

  /** Whether it is the moment that a time implies, though no word gives its day. */
  public boolean isImplied() {
    return kind.equals("datetime") && category.equals("time");
  }

  public Reading as(String variant) {
    return new Reading(begin, end, kind, value, category, variant);
  }
}
