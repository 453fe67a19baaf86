package org.tandemnlp.syntax.internal.tree;

/** The work that one sentence may still take. */
public final class Budget {
  /** The most words in a sentence, unless the user says otherwise. */
  public static final int DEFAULT_LENGTH = 200;

  private static final int LONGEST = 1000;
  private static final long STEPS = 1_000_000_000;

  /** An edge or an item is kept in memory, so there may be only 20 million of them. */
  private static final int STEPS_TO_KEEP = 50;

  /** What one takes at most, while the arrays of a forest are being doubled. */
  private static final int BYTES_TO_KEEP = 80;

  private long spent;
  private long room = Runtime.getRuntime().maxMemory() / BYTES_TO_KEEP;

  /** Refuses a sentence that is too long. */
  public Budget(int length, int maxLength) {
    int limit = Math.min(maxLength, LONGEST);
    if (length > limit) {
      throw new Refusal(
          Analysis.Status.TOO_LONG,
          "%s words are more than the limit of %s. Split the sentence%s."
              .formatted(length, limit, length > LONGEST ? "" : ", or raise the limit"));
    }
  }

  public void keep(int things) {
    spend((long) STEPS_TO_KEEP * things);
    room -= things;
    if (room < 0) {
      throw new Refusal(
          Analysis.Status.WORK_LIMIT,
          "its chart would not fit in memory. Split the sentence, or give Java a larger heap.");
    }
  }

  public void spend(long steps) {
    spent += steps;
    if (spent > STEPS) {
      throw new Refusal(
          Analysis.Status.WORK_LIMIT,
          "parsing would take more than " + STEPS + " steps. Split the sentence.");
    }
  }
}
