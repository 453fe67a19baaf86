package org.tandemnlp.learning.internal.decode;

import org.tandemnlp.mrl.internal.Term;

/** A meaning that the forest offers for a sentence, with its heaviest derivation. */
public final class Candidate {
  private final Term term;
  private final String text;
  final Use root;
  double probability;

  Candidate(Term term, String text, Use root) {
    this.term = term;
    this.text = text;
    this.root = root;
  }

  public Term term() {
    return term;
  }

  /** Its canonical text. */
  public String text() {
    return text;
  }

  /** The share of the forest's weight that its derivations have, or a little less. */
  public double probability() {
    return probability;
  }
}
