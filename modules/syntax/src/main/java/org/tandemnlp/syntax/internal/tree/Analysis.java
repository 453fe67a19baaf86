package org.tandemnlp.syntax.internal.tree;

import java.util.List;
import java.util.Locale;

/**
 * What a parser made of a sentence.
 *
 * @param note why there is no tree, or what to know about those that there are; may be empty
 * @param trees the likeliest first
 */
public record Analysis(Status status, String note, List<Scored> trees) {
  /** How parsing ended. */
  public enum Status {
    OK,
    NO_PARSE,
    UNKNOWN_WORD,
    TOO_LONG,
    WORK_LIMIT
  }

  public static Analysis of(List<Scored> trees, String note) {
    return trees.isEmpty()
        ? failure(Status.NO_PARSE, "the grammar has no tree for these words.")
        : new Analysis(Status.OK, note, trees);
  }

  public static Analysis failure(Status status, String reason) {
    return new Analysis(status, reason, List.of());
  }

  /** The status as people write it, and the note. */
  public String message() {
    return status.name().toLowerCase(Locale.ROOT).replace('_', '-') + ": " + note;
  }
}
