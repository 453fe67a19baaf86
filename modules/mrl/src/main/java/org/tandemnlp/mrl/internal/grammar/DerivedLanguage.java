package org.tandemnlp.mrl.internal.grammar;

import java.util.Optional;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** A language that shows another to the learner under productions of its own. */
public interface DerivedLanguage extends Language {
  /** The language in which its terms are written. */
  ContextFreeLanguage base();

  @Override
  default String start() {
    return base().start();
  }

  @Override
  default Optional<Term.Literal> literalOf(Production literal, String content) {
    return base().literalOf(literal, content).filter(found -> admits(literal, found.text()));
  }

  @Override
  default String contentOf(Term.Literal literal) {
    return base().contentOf(literal);
  }
}
