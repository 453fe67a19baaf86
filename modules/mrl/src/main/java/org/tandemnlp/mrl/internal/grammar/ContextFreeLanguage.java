package org.tandemnlp.mrl.internal.grammar;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.MeaningTree;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.lexer.AntlrLexer;
import org.tandemnlp.mrl.internal.lexer.Brackets;
import org.tandemnlp.mrl.internal.lexer.Lexeme;
import org.tandemnlp.mrl.internal.lexer.MeaningLexer;
import org.tandemnlp.mrl.internal.lexer.Quoting;

/** A language given by a grammar, its tokens and its spacing, wherever those came from. */
public final class ContextFreeLanguage implements GrammarLanguage {
  /** The spacing is settled long before this many meanings have voted. */
  private static final int MOST_SAMPLES = 2_000;

  private final Grammar grammar;
  private final MeaningLexer lexer;
  private final Spacing spacing;

  /** By token class, the opening and closing marks that the user likes best. */
  private final Map<String, String> quotes;

  private final ProductionAutomata automata;
  private final Printer printer;

  /** If so, as in most grammars, a term need not be printed to know that it can be. */
  private final boolean spacesKeepKeywordsApart;

  private final Map<Element, Quoting> quotings = new ConcurrentHashMap<>();

  ContextFreeLanguage(
      Grammar grammar, MeaningLexer lexer, Spacing spacing, Map<String, String> quotes) {
    this.quotes = quotes;
    this.grammar = grammar;
    this.lexer = lexer;
    this.spacing = spacing;
    automata = new ProductionAutomata(grammar);
    printer = new Printer(grammar, lexer, spacing);
    spacesKeepKeywordsApart =
        lexer instanceof AntlrLexer antlr
            && !antlr.hasModes()
            && antlr.terminals().stream()
                .noneMatch(
                    t -> t instanceof Element.Keyword word && word.text().matches("(?s).*\\s.*"))
            && grammar.keywords().stream().allMatch(this::standsApart);
  }

  /** The language that is spaced like those of the samples that are in it. */
  public static ContextFreeLanguage spacedLike(
      Grammar grammar, MeaningLexer lexer, List<String> samples) {
    ContextFreeLanguage plain =
        new ContextFreeLanguage(grammar, lexer, new Spacing(Map.of()), Map.of());
    List<String> valid =
        samples.stream()
            .distinct()
            .filter(sample -> plain.contains(sample, grammar.start()))
            .limit(MOST_SAMPLES)
            .toList();
    return new ContextFreeLanguage(
        grammar, lexer, Spacing.learn(grammar, lexer, valid), Quoting.learn(lexer, valid));
  }

  /** The same tokens and spacing, under another grammar. */
  public ContextFreeLanguage with(Grammar other) {
    return new ContextFreeLanguage(other, lexer, spacing, quotes);
  }

  /** A language that is written as this one is. */
  ContextFreeLanguage with(Grammar other, MeaningLexer itsLexer) {
    return new ContextFreeLanguage(other, itsLexer, spacing, quotes);
  }

  public boolean contains(String text, String type) {
    try {
      parse(text, type);
      return true;
    } catch (RejectedException e) {
      return false;
    }
  }

  @Override
  public Grammar grammar() {
    return grammar;
  }

  public MeaningLexer lexer() {
    return lexer;
  }

  @Override
  public boolean admits(Production literal, String text) {
    return literal.elements().get(0) instanceof TokenClass tokens
        && lexer.admits(tokens.name(), text);
  }

  @Override
  public Optional<Term.Literal> literalOf(Production literal, String content) {
    return quoting(literal).tokenOf(content).map(text -> new Term.Literal(literal, text));
  }

  @Override
  public String contentOf(Term.Literal literal) {
    return quoting(literal.production()).contentOf(literal.text());
  }

  private Quoting quoting(Production literal) {
    return quotings.computeIfAbsent(
        literal.elements().get(0),
        tokens ->
            new Quoting(
                text -> admits(literal, text),
                quotes.getOrDefault(((TokenClass) tokens).name(), "")));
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
    String wanted = grammar.require(type);
    List<Lexeme> tokens = lexer.scan(text, holes);
    try {
      return new MeaningParser(grammar, automata, text, tokens, wanted).term();
    } catch (RejectedException e) {
      // A meaning with a stray bracket added nothing to an inferred grammar, so the parser may
      // have stopped at an operator that is not at fault.
      if (!(lexer instanceof AntlrLexer)) {
        Brackets.check(text, tokens);
      }
      // A cell of a corpus, or a line of input, has lost the line end that closed it.
      if (text.endsWith("\n") || !grammar.keywords().contains("\n")) {
        throw e;
      }
      try {
        return read(text + "\n", type, holes);
      } catch (RejectedException again) {
        throw e;
      }
    }
  }

  /** A grammar's own lexer may read tokens in a row as others, however they are spaced. */
  @Override
  public boolean canWrite(Term term) {
    if (!(lexer instanceof AntlrLexer antlr)) {
      return !grammar.tagged().repeatsATag(term);
    }
    if (spacesKeepKeywordsApart
        && term.nodes().stream()
            .allMatch(part -> !(part instanceof Term.Literal token) || standsApart(token.text()))) {
      return true;
    }
    String text = printer.printExactly(term);
    return text != null && (!antlr.hasModes() || contains(text, term.type()));
  }

  private boolean standsApart(String token) {
    return lexer.cuts(" " + token + " ", List.of(token));
  }

  @Override
  public String print(Term term) {
    return printer.print(grammar.tagged().sorted(term));
  }

  @Override
  public MeaningTree treeOf(Term term) {
    return treeOf(term, literal -> false, token -> token);
  }

  /**
   * The tree of a term that a wrapping language has made.
   *
   * @param spelling is given each token in turn, and returns it as it is printed
   */
  public MeaningTree treeOf(
      Term term, Predicate<Term.Literal> isVariable, UnaryOperator<String> spelling) {
    return new TreeReader(
            literal ->
                isVariable.test(literal)
                    ? MeaningTree.leaf(MeaningTree.Kind.VARIABLE, literal.text())
                    : TreeReader.value(literal.text(), contentOf(literal)),
            spelling,
            lexer instanceof AntlrLexer)
        .read(grammar.tagged().sorted(term));
  }

  @Override
  public String canonical(Term term) {
    return printer.canonical(term);
  }

  @Override
  public byte[] encode() {
    return LanguageCodec.encode(grammar, lexer, spacing, quotes);
  }
}
