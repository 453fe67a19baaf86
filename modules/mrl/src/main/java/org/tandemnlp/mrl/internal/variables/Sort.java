package org.tandemnlp.mrl.internal.variables;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.grammar.Grammar;

/**
 * A type of a language with variables.
 *
 * @param base a type of the user's grammar
 * @param arity how many variables a term shares with what is around it
 * @param connective the id of the unordered list that the kind refers to, or -1
 */
public record Sort(String base, int arity, Kind kind, int connective) {
  private static final Pattern NAME =
      Pattern.compile("(.+?)/([0-9]{1,3})(?:/(list|link|item|rest)([0-9]{1,9}))?");

  /** How a term stands to a connective. */
  enum Kind {
    PLAIN,
    /** Conjuncts that all share the same variables. */
    LIST,
    /** One conjunct, with those that hang on its variables. */
    LINK,
    /** What a list takes: a conjunct or a link. */
    ITEM,
    /** What a link takes: an item or a list. */
    REST
  }

  static Sort plain(String base, int arity) {
    return new Sort(base, arity, Kind.PLAIN, -1);
  }

  public static Sort of(Kind kind, Production connective, int arity) {
    boolean whole = kind == Kind.LIST || kind == Kind.LINK;
    String base = whole ? connective.type() : connective.slots().get(0).type();
    return new Sort(base, arity, kind, connective.id());
  }

  public static Sort named(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      return plain(name, 0);
    }
    int arity = Integer.parseInt(parts.group(2));
    if (parts.group(3) == null) {
      return plain(parts.group(1), arity);
    }
    Kind kind = Kind.valueOf(parts.group(3).toUpperCase(Locale.ROOT));
    return new Sort(parts.group(1), arity, kind, Integer.parseInt(parts.group(4)));
  }

  /** A type with no variables keeps its name, so that lexicons need not change. */
  String name() {
    if (kind == Kind.PLAIN) {
      return arity == 0 ? base : base + "/" + arity;
    }
    return base + "/" + arity + "/" + kind.name().toLowerCase(Locale.ROOT) + connective;
  }

  boolean accepts(Sort other, Grammar grammar) {
    if (arity != other.arity) {
      return false;
    }
    if ((kind == Kind.ITEM || kind == Kind.REST) && connective == other.connective) {
      return kind == Kind.REST || other.kind != Kind.LIST;
    }
    return grammar.accepts(base, other.base);
  }
}
