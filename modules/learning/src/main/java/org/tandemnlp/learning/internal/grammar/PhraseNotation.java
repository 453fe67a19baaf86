package org.tandemnlp.learning.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tandemnlp.io.internal.InputException;

/** Writes and reads the sentence side of a rule in the {@link RuleNotation}. */
final class PhraseNotation {
  static final String ARROW = "=>";

  /** A phrase, and the rest of its line after the arrow. */
  record Reading(List<Symbol> phrase, String rest) {}

  private static final Pattern ARGUMENT = Pattern.compile("<([1-9][0-9]{0,3})>");
  private static final Pattern GAP = Pattern.compile("(?:\\.\\.\\.|…)([0-9]{1,4})");
  private static final Pattern CODE = Pattern.compile("u[0-9a-fA-F]{4}");

  private final String line;
  private int at;

  private PhraseNotation(String line, int at) {
    this.line = line;
    this.at = at;
  }

  static String print(List<Symbol> phrase) {
    return phrase.stream().map(PhraseNotation::print).collect(Collectors.joining(" "));
  }

  private static String print(Symbol symbol) {
    if (symbol instanceof Symbol.Stem stem) {
      return stem.choices().stream().map(PhraseNotation::quote).collect(Collectors.joining("|"));
    }
    return symbol instanceof Symbol.Gap gap
        ? "..." + gap.most()
        : "<" + (((Symbol.Argument) symbol).index() + 1) + ">";
  }

  private static String quote(String word) {
    if (!isReserved(word) && word.chars().noneMatch(c -> c == '"' || c == '|' || isUnseen(c))) {
      return word;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c != ' ' && isUnseen(c)) {
        quoted.append("\\u%04x".formatted((int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static boolean isReserved(String word) {
    return word.isEmpty() || word.startsWith("<") || isGap(word) || isArrow(word);
  }

  /** A word processor makes one character of three dots, and of an arrow. */
  private static boolean isGap(String token) {
    return token.startsWith("...") || token.startsWith("…");
  }

  private static boolean isArrow(String token) {
    return token.equals(ARROW) || token.equals("⇒");
  }

  private static boolean isUnseen(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.isISOControl(c);
  }

  /** Reads from a place in a line up to the arrow. */
  static Reading parse(String line, int from) {
    PhraseNotation reader = new PhraseNotation(line, from);
    List<Symbol> phrase = new ArrayList<>();
    for (String token = reader.peek(); !isArrow(token); token = reader.peek()) {
      phrase.add(reader.symbol(token));
    }
    return new Reading(phrase, line.substring(reader.at + reader.peek().length()).strip());
  }

  /** Skips spaces, and gives the text up to the next one. */
  private String peek() {
    while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
      at++;
    }
    if (at == line.length()) {
      throw error("expected ' => ' and a meaning after the phrase");
    }
    int end = at;
    while (!endsSymbol(end)) {
      end++;
    }
    return line.substring(at, end);
  }

  private boolean endsSymbol(int place) {
    return place == line.length() || Character.isWhitespace(line.charAt(place));
  }

  private Symbol symbol(String token) {
    if (token.startsWith("<")) {
      return new Symbol.Argument(number(ARGUMENT, token, "an argument, such as <1>") - 1);
    }
    if (isGap(token)) {
      return new Symbol.Gap(number(GAP, token, "a gap, such as ...2 for up to two words"));
    }
    List<String> choices = new ArrayList<>();
    do {
      choices.add(skip('"') ? quoted() : bare());
    } while (skip('|'));
    if (!endsSymbol(at)) {
      throw error("expected a space after the quoted word");
    }
    return new Symbol.Stem(choices);
  }

  private int number(Pattern form, String token, String what) {
    Matcher matcher = form.matcher(token);
    if (!matcher.matches()) {
      throw error("'" + token + "' is not " + what + "; if it is a word, put it in double quotes");
    }
    at += token.length();
    return Integer.parseInt(matcher.group(1));
  }

  private String bare() {
    int start = at;
    while (!endsSymbol(at) && line.charAt(at) != '|') {
      at++;
    }
    String word = line.substring(start, at);
    if (isReserved(word)) {
      at = start;
      throw error("expected a word on each side of '|'");
    }
    return word;
  }

  private String quoted() {
    int opening = at - 1;
    StringBuilder word = new StringBuilder();
    while (!skip('"')) {
      if (at == line.length()) {
        at = opening;
        throw error("the quote is never closed");
      }
      word.append(skip('\\') ? escaped() : line.charAt(at++));
    }
    return word.toString();
  }

  private char escaped() {
    if (skip('"') || skip('\\')) {
      return line.charAt(at - 1);
    }
    if (!CODE.matcher(line).region(at, line.length()).lookingAt()) {
      throw error("expected a quote, a backslash, or u and four hex digits after the backslash");
    }
    at += 5;
    return (char) Integer.parseInt(line.substring(at - 4, at), 16);
  }

  private boolean skip(char c) {
    boolean found = at < line.length() && line.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  private InputException error(String problem) {
    return new InputException("column " + (at + 1) + ": " + problem);
  }
}
