package org.tandemnlp.transfer.internal.read;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.transfer.internal.grammar.BadRuleException;

/** One file of a grammar, and the place to report its faults. */
record ResourceFile(Path path, List<Problem> problems) {
  /** The deepest nesting of brackets. */
  private static final int MAX_DEPTH = 100;

  /** The parse tree, or null after a syntax error. */
  <T> @Nullable T parse(Function<ResourcesParser, T> rule) {
    String text = Normalizer.normalize(TextFile.read(path), Normalizer.Form.NFC);
    ResourcesLexer lexer = new ResourcesLexer(CharStreams.fromString(text));
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    ResourcesParser parser = new ResourcesParser(tokens);
    BaseErrorListener stop =
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> recognizer,
              Object symbol,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            String found = symbol instanceof Token token ? unexpected(token) : message.strip();
            throw stop(
                line, "syntax error in column " + (column + 1) + ": " + found + hint(message));
          }
        };
    lexer.removeErrorListeners();
    lexer.addErrorListener(stop);
    parser.removeErrorListeners();
    parser.addErrorListener(stop);
    try {
      checkDepth(tokens);
      return rule.apply(parser);
    } catch (ParseCancellationException e) {
      return null;
    }
  }

  private static String unexpected(Token token) {
    return token.getType() == Token.EOF
        ? "the file ends too soon"
        : "unexpected '" + token.getText() + "'";
  }

  /** What ANTLR wanted, if that is a single token. */
  private static String hint(String message) {
    Matcher wanted = Pattern.compile("(?:^missing|expecting) ('[^']+')").matcher(message);
    return wanted.find()
        ? ". Put " + wanted.group(1) + " before it."
        : ". Check the brackets, quotes and semicolons up to here.";
  }

  private void checkDepth(CommonTokenStream tokens) {
    tokens.fill();
    int depth = 0;
    for (Token token : tokens.getTokens()) {
      depth += token.getText().equals("(") ? 1 : token.getText().equals(")") ? -1 : 0;
      if (depth > MAX_DEPTH) {
        throw stop(token.getLine(), "brackets may nest " + MAX_DEPTH + " deep. Close some.");
      }
    }
  }

  private ParseCancellationException stop(int line, String text) {
    problems.add(new Problem(path, line, true, text));
    return new ParseCancellationException();
  }

  /** Reads one rule. A fault in it is noted, and the rest of the file is still read. */
  void attempt(ParserRuleContext rule, Runnable reading) {
    try {
      reading.run();
    } catch (BadRuleException e) {
      problems.add(
          new Problem(path, rule.getStart().getLine(), true, String.valueOf(e.getMessage())));
    }
  }

  void warn(ParserRuleContext rule, String text) {
    problems.add(new Problem(path, rule.getStart().getLine(), false, text));
  }
}
