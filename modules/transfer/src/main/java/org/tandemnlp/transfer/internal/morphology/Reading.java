package org.tandemnlp.transfer.internal.morphology;

import org.tandemnlp.transfer.internal.feature.Features;

/**
 * One way to read some words. The readings of a sentence form a lattice, whose points are finer
 * than offsets because a contraction has points inside it.
 *
 * @param from the point at which it starts
 * @param begin the offset at which it starts
 * @param text the words as written, or the part of a contraction
 */
public record Reading(
    int from,
    int to,
    int begin,
    int end,
    String text,
    String category,
    String lemma,
    Features features,
    double weight) {
  public static final String NAME = "Name";
  public static final String NUMBER = "Num";

  /** The category of a word that has no other reading. */
  public static final String UNKNOWN = "?";

  /** The category of the marks that end a sentence, which stand outside the lattice. */
  public static final String END = ".";

  /** The category of a mark that parts a sentence into stretches, which are translated apart. */
  public static final String BREAK = ":";

  /** The category of a mark that opens a quotation. It stands at a point, and covers none. */
  public static final String OPENING = "“";

  public static final String CLOSING = "”";

  public boolean is(String other) {
    return category.equals(other);
  }

  Reading times(double factor) {
    return new Reading(from, to, begin, end, text, category, lemma, features, weight * factor);
  }
}
