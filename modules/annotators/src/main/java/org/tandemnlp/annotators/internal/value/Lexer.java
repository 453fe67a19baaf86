package org.tandemnlp.annotators.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tandemnlp.annotators.internal.text.Scripts;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.io.internal.Typography;

/** Cuts text finer than into words, so that rules see the parts of "9h30" and of "二十五度". */
final class Lexer {
  private Lexer() {}

  /** The corrector gives the number word that a word is a slip for, or else the word. */
  static List<Token> tokens(String text, int begin, int end, UnaryOperator<String> corrector) {
    List<Token> tokens = new ArrayList<>();
    int previous = -1;
    for (int i = begin; i < end; ) {
      int next = endOfToken(text, i, end);
      String plain = Typography.isSpace(text.codePointAt(i)) ? "" : plain(text.substring(i, next));
      if (!plain.isEmpty()) {
        String word = corrector.apply(plain);
        tokens.add(new Token(i, next, word, previous == i, !word.equals(plain)));
        previous = next;
      }
      i = next;
    }
    return tokens;
  }

  private static int endOfToken(String text, int from, int end) {
    int first = text.codePointAt(from);
    int i = from + Character.charCount(first);
    while (i < end && continues(first, text.codePointAt(i))) {
      i += Character.charCount(text.codePointAt(i));
    }
    return i;
  }

  private static boolean continues(int first, int c) {
    if (Character.isDigit(first)) {
      return Character.isDigit(c);
    }
    return isSpacedLetter(first) && (isSpacedLetter(c) || Spelling.isMark(c));
  }

  private static boolean isSpacedLetter(int c) {
    return Character.isLetter(c) && !Scripts.isUnspaced(c);
  }

  private static String plain(String written) {
    int first = written.codePointAt(0);
    if (Character.isDigit(first)) {
      StringBuilder ascii = new StringBuilder();
      written.codePoints().forEach(c -> ascii.append(Character.digit(c, 10)));
      return ascii.toString();
    }
    String plain = Spelling.loose(written);
    // The ² of m² is no digit, whatever its compatibility form.
    return Character.getType(first) == Character.OTHER_NUMBER && plain.indexOf('⁄') < 0
        ? written
        : plain;
  }
}
