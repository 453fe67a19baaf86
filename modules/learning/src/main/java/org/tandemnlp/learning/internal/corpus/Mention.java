package org.tandemnlp.learning.internal.corpus;

import org.jspecify.annotations.Nullable;

/**
 * The words from start up to end, which stand for a value that can go into the meaning.
 *
 * @param value a number in plain decimal notation, an identifier as written, a name's meaning, a
 *     date or time in ISO 8601, or a duration in seconds
 * @param category the type of a name, the unit of a duration, the currency of an amount, or the
 *     form of a value; otherwise its kind. Mentions of one category share their weights
 * @param variant empty for the usual reading of the words; otherwise how this one differs
 * @param saying the words that say the value as it is, such as the "5" of "5 minutes"; null if none
 *     do, as when "an hour" is 60
 */
public record Mention(
    int start,
    int end,
    Kind kind,
    String value,
    String category,
    String variant,
    @Nullable Span saying) {
  /** The variant of a number that is a piece of a longer one, as the 5 of "minus 5" is. */
  public static final String PART = "part";

  /** The variant of a name that was typed without its accents, spaces or punctuation. */
  public static final String LOOSE = "loose";

  /** The variant of what was read in spite of a slip. */
  public static final String NEAR = "near";

  /** What it is. The learner sees only the first four: {@link Forms} turns the rest into those. */
  public enum Kind {
    NUMBER,
    IDENTIFIER,
    NAME,
    /** A value that its form has spelt as a text. */
    TEXT,
    ORDINAL,
    PERCENTAGE,
    AMOUNT,
    DURATION,
    DATE,
    TIME,
    DATETIME;

    public boolean needsForm() {
      return compareTo(TEXT) > 0;
    }
  }

  public Mention(int start, int end, Kind kind, String value, String category) {
    this(start, end, kind, value, category, "");
  }

  public Mention(int start, int end, Kind kind, String value, String category, String variant) {
    this(start, end, kind, value, category, variant, new Span(start, end));
  }

  /** The same, some words further on. */
  Mention shifted(int words) {
    return new Mention(
        start + words,
        end + words,
        kind,
        value,
        category,
        variant,
        saying == null ? null : new Span(saying.start() + words, saying.end() + words));
  }

  boolean covers(Mention other) {
    return start <= other.start && other.end <= end;
  }

  int length() {
    return end - start;
  }
}
