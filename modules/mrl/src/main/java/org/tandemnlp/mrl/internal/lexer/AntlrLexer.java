package org.tandemnlp.mrl.internal.lexer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EmptyStackException;
import java.util.List;
import java.util.stream.Stream;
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
import org.tandemnlp.mrl.internal.RejectedException;

/** The lexer of an ANTLR grammar, run from its serialized automaton by the runtime alone. */
public final class AntlrLexer implements MeaningLexer {
  private final int[] serialized;
  private final List<Element> terminals;
  private final String source;
  private final ATN automaton;

  /** A grammar with no rule for the end of a line gets a space for it. */
  private final boolean readsLineEnds;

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
    readsLineEnds = inEachMode("\n").findAny().isPresent();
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

  /** Whether what a text is cut into depends on the tokens before it. */
  public boolean hasModes() {
    return modes() > 1;
  }

  private int modes() {
    return automaton.modeToStartState.size();
  }

  /** Whether a text is, in some mode, just one token of a kind. */
  public boolean gives(String text, Element terminal) {
    return inEachMode(text).anyMatch(List.of(lexeme(text, 0, terminal))::equals);
  }

  @Override
  public boolean admits(String tokenClass, String text) {
    return gives(text, new TokenClass(tokenClass));
  }

  @Override
  public boolean skips(String text) {
    return inEachMode(text).anyMatch(List::isEmpty);
  }

  private Stream<List<Lexeme>> inEachMode(String text) {
    List<List<Lexeme>> found = new ArrayList<>(1);
    for (int mode = 0; mode < modes(); mode++) {
      try {
        Run run = new Run(CharStreams.fromString(text));
        // Pushed even if it is the default one, since the token may be one that leaves it.
        run.pushMode(mode);
        found.add(scan(text, false, run));
      } catch (RejectedException e) {
        // Another mode may take it.
      }
    }
    return found.stream();
  }

  @Override
  public List<Lexeme> scan(String text, boolean holes) {
    String read = readsLineEnds ? text : text.replace('\n', ' ');
    return scan(read, holes, new Run(CharStreams.fromString(read)));
  }

  private List<Lexeme> scan(String text, boolean holes, Run run) {
    CharStream input = run.getInputStream();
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
      } catch (LexerNoViableAltException | EmptyStackException e) {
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
