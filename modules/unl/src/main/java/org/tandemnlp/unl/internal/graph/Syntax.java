package org.tandemnlp.unl.internal.graph;

import java.util.function.Function;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.Interval;

/** What the three notations share: a parser that stops at the first mistake, and quoting. */
public final class Syntax {
  /** The deepest nesting of brackets or scopes. */
  public static final int MAX_DEPTH = 100;

  private Syntax() {}

  /** A mistake at a line of the text being read. The caller knows the file. */
  public static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final int line;

    public Mistake(int line, String problem) {
      super(problem);
      this.line = line;
    }

    public int line() {
      return line;
    }

    public String problem() {
      return String.valueOf(getMessage());
    }
  }

  public static <P extends Parser> P parser(Lexer lexer, Function<TokenStream, P> make) {
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    lexer.removeErrorListeners();
    tokens.fill();
    checkDepth(tokens);
    P parser = make.apply(tokens);
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.removeErrorListeners();
    parser.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> by,
              Object at,
              int line,
              int column,
              String why,
              RecognitionException e) {
            Token token = (Token) at;
            if (token.getType() == Token.EOF) {
              int last = token.getTokenIndex() - 1;
              throw new Mistake(
                  last < 0 ? line : tokens.get(last).getLine(), "the text ends too soon");
            }
            throw new Mistake(
                line, "unexpected `" + brief(token.getText()) + "` at column " + (column + 1));
          }
        });
    return parser;
  }

  private static void checkDepth(CommonTokenStream tokens) {
    int depth = 0;
    for (Token token : tokens.getTokens()) {
      switch (token.getText()) {
        case "(", "{" -> depth++;
        case ")", "}" -> depth = Math.max(0, depth - 1);
        default -> {}
      }
      if (depth > MAX_DEPTH) {
        throw new Mistake(token.getLine(), "brackets nest deeper than the limit of " + MAX_DEPTH);
      }
    }
  }

  /** The text as it was written, with its spaces. */
  public static String source(ParserRuleContext context) {
    Token start = context.getStart();
    return start
        .getInputStream()
        .getText(Interval.of(start.getStartIndex(), context.getStop().getStopIndex()));
  }

  public static String brief(String text) {
    String line = text.strip().lines().findFirst().orElse("");
    return line.length() > 40 ? line.substring(0, 40) + "…" : line;
  }

  public static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  public static boolean isQuoted(String text) {
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
  }

  public static String unquote(String text) {
    if (!isQuoted(text)) {
      return text;
    }
    String inside = text.substring(1, text.length() - 1);
    return inside.indexOf('\\') < 0 ? inside : inside.replaceAll("\\\\([\"\\\\])", "$1");
  }
}
