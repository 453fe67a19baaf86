package org.tandemnlp.mrl.internal.antlr;

import java.util.List;
import org.tandemnlp.mrl.internal.Element;

/** The right-hand side of a parser rule, as its author wrote it. */
sealed interface Ebnf {
  /** A keyword, a token class, or a plain slot that refers to a rule. */
  record Atom(Element element) implements Ebnf {}

  /** Parts in a row; with none, the empty text. */
  record Sequence(List<Ebnf> parts) implements Ebnf {}

  /** Any one of several. */
  record Choice(List<? extends Ebnf> choices) implements Ebnf {}

  /** {@code body*} if it is optional, else {@code body+}. */
  record Loop(Ebnf body, boolean optional) implements Ebnf {}

  /** One of the outermost alternatives of a rule. */
  record Alternative(List<Ebnf> parts, boolean rightAssociative) {}
}
