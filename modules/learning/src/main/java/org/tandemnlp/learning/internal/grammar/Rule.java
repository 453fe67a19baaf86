package org.tandemnlp.learning.internal.grammar;

import java.util.List;
import org.tandemnlp.mrl.internal.Term;

/**
 * A synchronous rule: a phrase and a fragment of meaning, with the same arguments in both. Each
 * hole of the fragment stands exactly once in the phrase; an index may stand twice in the fragment.
 */
public record Rule(List<Symbol> phrase, Term fragment) {
  public Rule {
    phrase = List.copyOf(phrase);
  }

  public String type() {
    return fragment.type();
  }
}
