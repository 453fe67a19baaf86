package org.tandemnlp.mrl.internal.lexer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** The brackets among a meaning's tokens. */
public final class Brackets {
  /** Terms are walked by recursion, by all who use them. */
  public static final int DEEPEST = 200;

  /** By its opening bracket, each closing one. */
  public static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");

  private Brackets() {}

  /**
   * Checks that they pair up.
   *
   * @throws RejectedException at the first that does not
   */
  public static void check(String text, List<Lexeme> tokens) {
    Deque<Lexeme> open = new ArrayDeque<>();
    for (Lexeme token : tokens) {
      if (CLOSERS.containsKey(token.text())) {
        open.push(token);
        if (open.size() > DEEPEST) {
          throw Lexeme.rejection(
              text, token.start(), "the meaning is nested more than " + DEEPEST + " deep");
        }
      } else if (CLOSERS.containsValue(token.text())) {
        String wanted = open.isEmpty() ? null : CLOSERS.get(open.pop().text());
        if (!token.text().equals(wanted)) {
          String rest = wanted == null ? "which closes nothing" : "expected `" + wanted + "`";
          throw Lexeme.rejection(text, token.start(), "found `" + token.text() + "`, " + rest);
        }
      }
    }
    if (!open.isEmpty()) {
      Lexeme last = open.pop();
      throw Lexeme.rejection(text, last.start(), "`" + last.text() + "` is never closed");
    }
  }
}
