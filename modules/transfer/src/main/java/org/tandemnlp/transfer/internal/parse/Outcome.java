package org.tandemnlp.transfer.internal.parse;

import java.util.List;

/** The translations of a sentence, best first, or the reason that there are none. */
public record Outcome(Status status, String reason, List<Outcome.Alternative> alternatives) {
  public static final Outcome EMPTY = failure(Status.EMPTY, "the sentence has no words");

  /** How the attempt ended. */
  public enum Status {
    OK,
    EMPTY,
    TOO_LONG,
    UNKNOWN_WORD,
    CLASH,
    NO_PARSE
  }

  /** A verified pair of derived trees. */
  public record Alternative(double weight, DerivedTree source, DerivedTree target) {}

  public static Outcome failure(Status status, String reason) {
    return new Outcome(status, reason, List.of());
  }
}
