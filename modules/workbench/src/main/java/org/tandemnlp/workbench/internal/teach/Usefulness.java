package org.tandemnlp.workbench.internal.teach;

import org.tandemnlp.Parse;

/**
 * Uncertainty sampling (Lewis and Gale 1994): a label teaches most where the model is least sure.
 */
public final class Usefulness {
  private Usefulness() {}

  /** From 0 to 1. A sentence that could not be learned is of no use. */
  public static double of(Parse guess) {
    return switch (guess.status()) {
      case EMPTY, TOO_LONG, WORK_LIMIT -> 0;
      default -> 1 - guess.confidence();
    };
  }
}
