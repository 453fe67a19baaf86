package org.tandemnlp.words.internal;

import java.util.Locale;

/** The four open classes, in the order of WordNet's numbers for them. */
public enum PartOfSpeech {
  NOUN,
  VERB,
  ADJECTIVE,
  ADVERB;

  /** Its name as a class of words in a grammar. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
