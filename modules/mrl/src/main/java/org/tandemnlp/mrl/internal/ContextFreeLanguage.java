package org.tandemnlp.mrl.internal;

import java.util.List;
import java.util.Map;
import org.tandemnlp.mrl.internal.Element.TokenClass;

/** A language given by a grammar, its tokens and its spacing, wherever those came from. */
final class ContextFreeLanguage implements Language {
  /** The spacing is settled long before this many meanings have voted. */
  private static final int MOST_SAMPLES = 2_000;

  private final Grammar grammar;
  private final Lexis lexis;
  private final Spacing spacing;
  private final Automata automata;
  private final Printer printer;

  ContextFreeLanguage(Grammar grammar, Lexis lexis, Spacing spacing) {
    this.grammar = grammar;
    this.lexis = lexis;
    this.spacing = spacing;
    automata = new Automata(grammar);
    printer = new Printer(grammar, lexis, spacing);
  }

  /** The language that is spaced like those of the samples that are in it. */
  static ContextFreeLanguage spacedLike(Grammar grammar, Lexis lexis, List<String> samples) {
    ContextFreeLanguage plain = new ContextFreeLanguage(grammar, lexis, new Spacing(Map.of()));
    List<String> valid =
        samples.stream()
            .distinct()
            .filter(sample -> plain.contains(sample, grammar.start()))
            .limit(MOST_SAMPLES)
            .toList();
    return new ContextFreeLanguage(grammar, lexis, Spacing.learn(grammar, lexis, valid));
  }

  boolean contains(String text, String type) {
    try {
      parse(text, type);
      return true;
    } catch (RejectedException e) {
      return false;
    }
  }

  Grammar grammar() {
    return grammar;
  }

  Lexis lexis() {
    return lexis;
  }

  @Override
  public String start() {
    return grammar.start();
  }

  @Override
  public List<Production> productions() {
    return grammar.productions();
  }

  @Override
  public boolean accepts(String wanted, String type) {
    return grammar.accepts(wanted, type);
  }

  @Override
  public boolean admits(Production literal, String text) {
    Lexeme token = lexis.whole(text);
    return token != null
        && literal.elements().get(0) instanceof TokenClass tokens
        && token.classes().contains(tokens.name());
  }

  @Override
  public Term parse(String text, String type) {
    return read(text, type, false);
  }

  @Override
  public Term parseFragment(String text, String type) {
    return read(text, type, true);
  }

  private Term read(String text, String type, boolean holes) {
    String wanted = grammar.resolve(type);
    if (wanted == null) {
      throw new RejectedException(
          "the grammar has no type `"
              + type
              + "`; use one of "
              + String.join(", ", grammar.types()));
    }
    return new Parse(grammar, automata, text, lexis.scan(text, holes), wanted).term();
  }

  @Override
  public String print(Term term) {
    return printer.print(term);
  }

  @Override
  public String canonical(Term term) {
    return printer.canonical(term);
  }

  @Override
  public byte[] encode() {
    return LanguageCodec.encode(grammar, lexis, spacing);
  }
}
