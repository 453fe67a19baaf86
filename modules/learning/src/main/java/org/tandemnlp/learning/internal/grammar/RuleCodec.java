package org.tandemnlp.learning.internal.grammar;

import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/** Terms and rules as bytes. A term goes as a tree, since its text may have several. */
public final class RuleCodec {
  private static final int HOLE = 0;
  private static final int LITERAL = 1;
  private static final int NODE = 2;
  private static final int STEM = 0;
  private static final int GAP = 1;
  private static final int ARGUMENT = 2;

  private RuleCodec() {}

  public static Packer write(Term term, Packer out) {
    if (term instanceof Term.Node node) {
      return out.number(NODE)
          .number(node.production().id())
          .list(node.children(), child -> write(child, out));
    }
    if (term instanceof Term.Literal literal) {
      return out.number(LITERAL).number(literal.production().id()).text(literal.text());
    }
    return out.number(HOLE).number(((Term.Hole) term).index()).text(term.type());
  }

  public static Packer write(Rule rule, Packer out) {
    return write(rule.fragment(), out.list(rule.phrase(), symbol -> write(symbol, out)));
  }

  private static void write(Symbol symbol, Packer out) {
    if (symbol instanceof Symbol.Stem stem) {
      out.number(STEM).list(stem.choices(), out::text);
    } else if (symbol instanceof Symbol.Gap gap) {
      out.number(GAP).number(gap.most());
    } else {
      out.number(ARGUMENT).number(((Symbol.Argument) symbol).index());
    }
  }

  public static Term term(Unpacker in, Language language) {
    return switch (in.number()) {
      case NODE ->
          new Term.Node(language.productions().get(in.number()), in.list(() -> term(in, language)));
      case LITERAL -> new Term.Literal(language.productions().get(in.number()), in.text());
      case HOLE -> new Term.Hole(in.number(), in.text());
      default -> throw new IllegalArgumentException("not a term");
    };
  }

  public static Rule rule(Unpacker in, Language language) {
    return new Rule(in.list(() -> symbol(in)), term(in, language));
  }

  private static Symbol symbol(Unpacker in) {
    return switch (in.number()) {
      case STEM -> new Symbol.Stem(in.list(in::text));
      case GAP -> new Symbol.Gap(in.number());
      case ARGUMENT -> new Symbol.Argument(in.number());
      default -> throw new IllegalArgumentException("not a symbol");
    };
  }
}
