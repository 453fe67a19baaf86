package org.tandemnlp.learning.internal.say;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tandemnlp.learning.internal.corpus.Span;

/** The marks that come in pairs. An n-gram model sees too few words to close what it opens. */
final class Enclosures {
  private static final String OPENING = "([{（【「『";
  private static final String CLOSING = ")]}）】」』";

  /** Which of these opens depends on the language, so they are only counted. */
  private static final String QUOTES = "\"“”„«»";

  private Enclosures() {}

  static boolean pairUp(List<String> words) {
    long brackets = words.stream().filter(word -> isAmong(word, OPENING + CLOSING)).count();
    long quotes = words.stream().filter(word -> isAmong(word, QUOTES)).count();
    return brackets == 2L * brackets(words).size() && quotes % 2 == 0;
  }

  /** Each pair of brackets with what it holds, inner ones first. */
  static List<Span> brackets(List<String> words) {
    List<Span> pairs = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < words.size(); i++) {
      if (isAmong(words.get(i), OPENING)) {
        open.push(i);
      } else if (!open.isEmpty()
          && isAmong(words.get(i), CLOSING)
          && CLOSING.indexOf(words.get(i)) == OPENING.indexOf(words.get(open.element()))) {
        pairs.add(new Span(open.pop(), i + 1));
      }
    }
    return pairs;
  }

  private static boolean isAmong(String word, String marks) {
    return word.length() == 1 && marks.contains(word);
  }
}
