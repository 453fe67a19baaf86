package org.tandemnlp.mrl.internal.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The tokens of a language that brings no lexer: delimiters, quoted strings, numbers, and symbols,
 * which are whatever else stands between delimiters and spaces.
 */
public final class PlainLexer implements MeaningLexer {
  public static final String NUMBER = "NUMBER";
  public static final String UNIFORM = "UNUM";
  public static final String IDENTIFIER = "IDENT";
  public static final String SINGLE_QUOTED = "STRING";
  public static final String DOUBLE_QUOTED = "QUOTED";

  public static final Pattern NUMERAL = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");
  private static final Pattern UNIFORM_NUMERAL = Pattern.compile("[1-9]|1[01]");
  private static final String DELIMITERS = "()[]{},;";

  private final Set<String> keywords;

  /** The keywords are kept out of the identifiers. */
  public PlainLexer(Set<String> keywords) {
    this.keywords = Set.copyOf(keywords);
  }

  public static boolean isDelimiter(String token) {
    return token.length() == 1 && DELIMITERS.contains(token);
  }

  @Override
  public List<Lexeme> scan(String text, boolean holes) {
    List<Lexeme> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
        continue;
      }
      Lexeme token = holes ? Lexeme.holeAt(text, at) : null;
      if (token == null) {
        String found = text.substring(at, endOfToken(text, at)).replace('\n', ' ');
        token = new Lexeme(found, at, found, classesOf(found));
      }
      tokens.add(token);
      at = token.end();
    }
    return tokens;
  }

  private static int endOfToken(String text, int start) {
    char first = text.charAt(start);
    if (first == '\'' || first == '"') {
      return endOfString(text, start);
    }
    return isBoundary(text, start) ? start + 1 : endOfSymbol(text, start);
  }

  /** Corpora seldom escape the apostrophe in a name, so a quote closes only at a boundary. */
  private static int endOfString(String text, int start) {
    for (int at = start + 1; at < text.length(); at++) {
      if (text.charAt(at) == '\\') {
        at++;
      } else if (text.charAt(at) == text.charAt(start) && isBoundary(text, at + 1)) {
        return at + 1;
      }
    }
    throw Lexeme.rejection(
        text,
        start,
        "found a quote that is never closed, expected " + text.charAt(start) + " after the string");
  }

  /** A comma between angle brackets belongs to its symbol, as in the typed {@code f:<e,t>}. */
  private static int endOfSymbol(String text, int start) {
    int end = start;
    while (!isBoundary(text, end)) {
      end = text.charAt(end) == '<' && end > start ? endOfAngles(text, end) : end + 1;
    }
    return end;
  }

  private static int endOfAngles(String text, int start) {
    int open = 0;
    for (int at = start; !isBoundary(text, at) || text.startsWith(",", at); at++) {
      if (text.charAt(at) == '<') {
        open++;
      } else if (text.charAt(at) == '>' && --open == 0) {
        return at + 1;
      }
    }
    return start + 1;
  }

  private static boolean isBoundary(String text, int at) {
    return at >= text.length()
        || Character.isWhitespace(text.charAt(at))
        || DELIMITERS.indexOf(text.charAt(at)) >= 0;
  }

  private List<String> classesOf(String token) {
    int first = token.codePointAt(0);
    if (first == '\'' || first == '"') {
      return List.of(first == '"' ? DOUBLE_QUOTED : SINGLE_QUOTED);
    }
    if (Character.isLetter(first) || first == '_') {
      return keywords.contains(token) ? List.of() : List.of(IDENTIFIER);
    }
    if (NUMERAL.matcher(token).matches()) {
      return UNIFORM_NUMERAL.matcher(token).matches() ? List.of(NUMBER, UNIFORM) : List.of(NUMBER);
    }
    return List.of();
  }
}
