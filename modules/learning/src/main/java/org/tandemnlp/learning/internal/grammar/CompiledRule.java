package org.tandemnlp.learning.internal.grammar;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Term;

/**
 * A rule, ready for parsing: a fragment of meaning, and an automaton that reads the sentence side.
 * A value, a default or an echo has no automaton. It holds no weights.
 */
public final class CompiledRule {
  /** Where a rule came from. */
  public enum Origin {
    OPEN,
    ECHO,
    LEXICAL,
    OWN,
    VALUE,
    DEFAULT
  }

  /** All that a parent can see of a rule. */
  public record Category(Shape shape, String head, String type) {
    static Category of(Shape shape, Term fragment) {
      return new Category(shape, Fragments.head(fragment), fragment.type());
    }
  }

  private sealed interface Body {}

  private record Open(Automaton automaton) implements Body {}

  private record Lexical(Automaton automaton, Rule rule) implements Body {}

  /** A whole term, with its canonical text and the nonterminals in which words can give it. */
  private record Whole(String text, BitSet nonterminals) implements Body {}

  private final Origin origin;
  private final Term fragment;
  private final Category category;
  private final Body body;

  private CompiledRule(Origin origin, Term fragment, Category category, Body body) {
    this.origin = origin;
    this.fragment = fragment;
    this.category = category;
    this.body = body;
  }

  static CompiledRule open(Term fragment, Shape shape, Automaton automaton) {
    return new CompiledRule(
        Origin.OPEN, fragment, Category.of(shape, fragment), new Open(automaton));
  }

  static CompiledRule lexical(Origin origin, Rule rule, Shape shape, Automaton automaton) {
    Term fragment = rule.fragment();
    return new CompiledRule(
        origin, fragment, Category.of(shape, fragment), new Lexical(automaton, rule));
  }

  static CompiledRule echo(Category category) {
    return new CompiledRule(
        Origin.ECHO, new Term.Hole(0, category.type), category, new Whole("", new BitSet()));
  }

  static CompiledRule unsaid(Term term, Shape shape, String text) {
    return new CompiledRule(
        Origin.DEFAULT, term, Category.of(shape, term), new Whole(text, new BitSet()));
  }

  static CompiledRule value(Term term, Shape shape, String text, BitSet nonterminals) {
    return new CompiledRule(
        Origin.VALUE, term, Category.of(shape, term), new Whole(text, nonterminals));
  }

  /** Whether it is a value that can fill a nonterminal. */
  public boolean fills(Nonterminal nonterminal) {
    return body instanceof Whole whole && whole.nonterminals.get(nonterminal.index());
  }

  public Origin origin() {
    return origin;
  }

  /** For an echo, just a hole of its type. */
  public Term fragment() {
    return fragment;
  }

  public Category category() {
    return category;
  }

  public String type() {
    return category.type;
  }

  public String head() {
    return category.head;
  }

  public Shape shape() {
    return category.shape;
  }

  /** The canonical text of a value or a default. */
  public String text() {
    return body instanceof Whole whole ? whole.text : "";
  }

  public Automaton automaton() {
    if (body instanceof Whole) {
      throw new IllegalStateException("a " + origin + " takes no steps");
    }
    return body instanceof Open open ? open.automaton : ((Lexical) body).automaton;
  }

  /** The rule, if it spells out its words. */
  public @Nullable Rule rule() {
    return body instanceof Lexical lexical ? lexical.rule : null;
  }
}
