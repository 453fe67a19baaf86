package org.tandemnlp.transfer.internal.morphology;

/** The lemmas that a grammar can translate. */
public interface Vocabulary {
  /** Where a lemma's entries come from. */
  enum Origin {
    WRITTEN,
    /** Imported, and a frequent word. */
    USUAL,
    IMPORTED,
    NONE
  }

  Origin origin(String category, String lemma);
}
