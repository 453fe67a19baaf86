package org.tandemnlp.mrl.internal.lexer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNDeserializer;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.TokenClass;

/** The lexer of an ANTLR grammar, run from its serialized automaton by the runtime alone. */
public final class AntlrLexer implements MeaningLexer {
  private final int[] serialized;
  private final List<Element> terminals;
  private final String source;
  private final ATN automaton;

  // Shared between threads, as the static fields of a generated lexer are.
  private final DFA[] decisions;
  private final PredictionContextCache contexts = new PredictionContextCache();

  /**
   * Makes the lexer.
   *
   * @param terminals the keyword or the class of each token type, from type one on
   * @param source the text of the grammar
   */
  public AntlrLexer(int[] serialized, List<Element> terminals, String source) {
    this.serialized = serialized.clone();
    this.terminals = List.copyOf(terminals);
    this.source = source;
    automaton = new ATNDeserializer().deserialize(serialized);
    decisions = new DFA[automaton.getNumberOfDecisions()];
    Arrays.setAll(decisions, i -> new DFA(automaton.getDecisionState(i), i));
  }

  public int[] serialized() {
    return serialized.clone();
  }

  public List<Element> terminals() {
    return terminals;
  }

  public String source() {
    return source;
  }

  @Override
  public List<Lexeme> scan(String text, boolean holes) {
    CharStream input = CharStreams.fromString(text);
    Run run = new Run(input);
    List<Lexeme> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      // ANTLR counts code points, and Java strings UTF-16 units.
      int before = input.index();
      Lexeme hole = holes ? Lexeme.holeAt(text, at) : null;
      if (hole != null) {
        tokens.add(hole);
        input.seek(before + text.codePointCount(at, hole.end()));
        at = hole.end();
        continue;
      }
      Token token = run.next();
      if (token == null || token.getType() == Token.EOF || input.index() == before) {
        String rest = text.substring(at).split("(?<=.)[\\s()\\[\\]{},;]", 2)[0];
        throw Lexeme.rejection(text, at, "found `" + rest + "`, expected a token of the grammar");
      }
      int end = text.offsetByCodePoints(at, input.index() - before);
      if (token.getChannel() == Token.DEFAULT_CHANNEL) {
        tokens.add(lexeme(text.substring(at, end), at, terminals.get(token.getType() - 1)));
      }
      at = end;
    }
    return tokens;
  }

  private static Lexeme lexeme(String text, int start, Element terminal) {
    return terminal instanceof Keyword keyword
        ? new Lexeme(text, start, keyword.text(), List.of())
        : new Lexeme(text, start, null, List.of(((TokenClass) terminal).name()));
  }

  /** One pass over one text. */
  private final class Run extends Lexer {
    Run(CharStream input) {
      super(input);
      setInterpreter(new LexerATNSimulator(this, automaton, decisions, contexts));
    }

    @Nullable Token next() {
      try {
        return nextToken();
      } catch (LexerNoViableAltException e) {
        return null;
      }
    }

    /** A skipped token must come back too, since a hole may follow it. */
    @Override
    public void skip() {
      setChannel(HIDDEN);
    }

    /** ANTLR would drop the unknown character and go on. */
    @Override
    public void notifyListeners(LexerNoViableAltException e) {
      throw e;
    }

    @Override
    public String[] getRuleNames() {
      return new String[0];
    }

    @Override
    public String getGrammarFileName() {
      return "";
    }

    @Override
    public ATN getATN() {
      return automaton;
    }
  }
}
