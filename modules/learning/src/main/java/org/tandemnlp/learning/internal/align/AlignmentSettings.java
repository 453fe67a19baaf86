package org.tandemnlp.learning.internal.align;

import org.tandemnlp.io.internal.InputException;

/**
 * How words are aligned to a meaning.
 *
 * @param iterations the passes of EM for model 1, and again for the model that follows it
 */
public record AlignmentSettings(Model model, Target target, int iterations) {
  /** What a word's choice of target depends on, besides the word. */
  public enum Model {
    /** Nothing. */
    IBM1,
    /** How far the target lies from the word's own relative position. */
    IBM2,
    /** How far the target lies from that of the last aligned word. */
    HMM
  }

  /** What a meaning is written out as. */
  public enum Target {
    /** Its terminals, other than brackets, commas and semicolons. */
    WORDS,
    /** Its terminals, and the type of each node. */
    NODES,
    /** The production of each node. */
    RULES
  }

  public AlignmentSettings {
    if (iterations < 1) {
      throw new InputException("alignment needs at least one iteration, not " + iterations);
    }
  }
}
