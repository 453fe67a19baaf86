package org.tandemnlp.learning.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Utterance;

/**
 * The punctuation that a value takes with it, beyond its first and last word. A mark is one
 * character, with a space on the value's side if the sentence has one there.
 */
public record EdgeMarks(Set<String> leading, Set<String> trailing) {
  /** Those that belong to the word that they touch, unless the examples show otherwise. */
  public static final EdgeMarks USUAL =
      new EdgeMarks(
          Set.of("#", "@", "/", "_", "$", "+", "~"), Set.of("#", "%", "/", "_", "+", "*", "°"));

  private static final String OPENING = "([{\"“«";
  private static final String CLOSING = ")]}\"”»";

  /**
   * The text of some words, with its marks, and with the brackets and quotes that it leaves open.
   */
  public String written(Utterance utterance, Span span) {
    String text = utterance.text();
    int begin = utterance.words().get(span.start()).begin();
    int end = utterance.words().get(span.end() - 1).end();
    List<String> before = before(utterance, span);
    List<String> after = after(utterance, span);
    for (int left = 0, right = 0; ; ) {
      String inner = text.substring(begin, end);
      if (left < before.size()
          && (leading.contains(before.get(left))
              || lacks(inner, before.get(left), OPENING, CLOSING))) {
        begin -= before.get(left++).length();
      } else if (right < after.size()
          && (trailing.contains(after.get(right))
              || lacks(inner, after.get(right), CLOSING, OPENING))) {
        end += after.get(right++).length();
      } else {
        return inner;
      }
    }
  }

  /** Whether a text has the partner of a bracket or quote, and not the mark itself. */
  private static boolean lacks(String text, String mark, String marks, String partners) {
    int kind = marks.indexOf(mark.strip());
    if (kind < 0) {
      return false;
    }
    long own = text.chars().filter(c -> c == marks.charAt(kind)).count();
    long partner = text.chars().filter(c -> c == partners.charAt(kind)).count();
    return marks.charAt(kind) == partners.charAt(kind) ? own % 2 == 1 : own < partner;
  }

  /** The marks between a stretch and the word before it, nearest first. */
  public static List<String> before(Utterance utterance, Span span) {
    String between = new StringBuilder(utterance.between(span.start())).reverse().toString();
    return marks(between).stream()
        .map(mark -> new StringBuilder(mark).reverse().toString())
        .toList();
  }

  /** The marks between a stretch and the word after it, nearest first. */
  public static List<String> after(Utterance utterance, Span span) {
    return marks(utterance.between(span.end()));
  }

  private static List<String> marks(String between) {
    List<String> marks = new ArrayList<>();
    for (int from = 0, at = 0; at < between.length(); ) {
      int character = between.codePointAt(at);
      at += Character.charCount(character);
      if (!Character.isWhitespace(character)) {
        marks.add(between.substring(from, at));
        from = at;
      }
    }
    return marks;
  }
}
