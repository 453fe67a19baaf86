package org.tandemnlp.learning.internal.grammar;

import org.tandemnlp.mrl.internal.Term;

/**
 * A meaning that the forest offers for a sentence.
 *
 * @param root its heaviest derivation
 * @param text its canonical text
 * @param probability the share of the forest's weight that its derivations have, or a little less
 */
public record Candidate(DerivationNode root, String text, double probability) {
  public Term term() {
    return root.term();
  }

  /** The same meaning, with the weight of further derivations. */
  public Candidate plus(Candidate other) {
    return new Candidate(root, text, probability + other.probability);
  }
}
