package org.tandemnlp.mrl.internal.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tokens of SQL and of text like it: strings, numbers, words, and signs. Unlike those of {@link
 * PlainLexer}, they need no space between them, as in {@code name='x'}.
 *
 * @param backslashes whether a backslash escapes a quote in a string; otherwise it is doubled
 */
public record TextLexer(boolean backslashes) implements MeaningLexer {
  private static final String LETTER = "[\\p{L}\\p{M}\\p{N}_$@]";

  /** A minus belongs to what follows it unless it follows an operand. */
  private static final String NO_OPERAND = "(?<![\\p{L}\\p{N}_)\\]'\"])";

  private static final Pattern NUMBER =
      Pattern.compile("(?:" + NO_OPERAND + "-)?[0-9]++(?:\\.[0-9]++)?+(?!" + LETTER + "|\\.[0-9])");

  /** Words such as {@code city.name} and {@code --force}, names in backticks, and signs. */
  private static final Pattern OTHER =
      Pattern.compile(
          "(?s)(?:%s--?(?=\\p{L}))?%s++(?:\\.%<s++|['-](?=\\p{L})%<s++)*+|`[^`]*+`|[<>=!|&:]++|."
              .formatted(NO_OPERAND, LETTER));

  @Override
  public List<Lexeme> scan(String text, boolean holes) {
    List<Lexeme> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        Lexeme token = holes ? Lexeme.holeAt(text, at) : null;
        tokens.add(token == null ? tokenAt(text, at, holes) : token);
        at = tokens.get(tokens.size() - 1).end();
      }
    }
    return tokens;
  }

  private Lexeme tokenAt(String text, int at, boolean holes) {
    char first = text.charAt(at);
    if (first == '\'' || first == '"') {
      String kind = first == '"' ? PlainLexer.DOUBLE_QUOTED : PlainLexer.SINGLE_QUOTED;
      String string = text.substring(at, endOfString(text, at)).replace('\n', ' ');
      return new Lexeme(string, at, null, List.of(kind));
    }
    Matcher found = NUMBER.matcher(text).useTransparentBounds(true).region(at, text.length());
    if (found.lookingAt()) {
      return new Lexeme(found.group(), at, null, List.of(PlainLexer.NUMBER));
    }
    found.usePattern(OTHER).lookingAt();
    // In `a=<1:b>`, the last sign starts a hole.
    int end = found.end();
    end -= holes && end > at + 1 && Lexeme.holeAt(text, end - 1) != null ? 1 : 0;
    String token = text.substring(at, end);
    return new Lexeme(token, at, token, List.of());
  }

  private int endOfString(String text, int start) {
    String quote = text.substring(start, start + 1);
    for (int at = start + 1; at < text.length(); at++) {
      if (text.startsWith(backslashes ? "\\" : quote + quote, at)) {
        at++;
      } else if (text.startsWith(quote, at)) {
        return at + 1;
      }
    }
    throw Lexeme.rejection(
        text, start, "found a quote that is never closed, expected " + quote + " after the string");
  }
}
