package org.tandemnlp.annotators.internal;

import java.util.function.IntUnaryOperator;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.io.internal.Typography;

/** Finds the sentences of a text: first its {@link Blocks}, and then the stops within each. */
public final class SentenceSplitter {
  /** No decision needs more of a word. */
  private static final int LONGEST_WORD = 40;

  /** Takes the offsets of a sentence. */
  public interface Sink {
    void accept(int begin, int end);
  }

  private SentenceSplitter() {}

  /** Gives each sentence, without the space around it, in order. */
  public static void split(String text, boolean onePerLine, Sink sink) {
    if (onePerLine) {
      cut(text, 0, text.length(), begin -> lineEnd(text, begin), sink);
    } else {
      Blocks.split(
          text,
          (from, to) ->
              cut(text, from, to, begin -> Punctuation.sentenceEnd(text, begin, to), sink));
    }
  }

  private static void cut(String text, int from, int to, IntUnaryOperator ending, Sink sink) {
    for (int begin = skipSpace(text, from, to); begin < to; ) {
      int end = ending.applyAsInt(begin);
      sink.accept(begin, trimEnd(text, begin, end));
      begin = skipSpace(text, end, to);
    }
  }

  static int lineEnd(String text, int i) {
    while (i < text.length() && text.charAt(i) != '\n' && text.charAt(i) != '\r') {
      i++;
    }
    return i;
  }

  static int skipSpace(String text, int i, int limit) {
    while (i < limit
        && (Typography.isSpace(text.charAt(i)) || Spelling.isInvisible(text.charAt(i)))) {
      i++;
    }
    return i;
  }

  static int trimEnd(String text, int begin, int end) {
    while (end > begin && Typography.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** The text from an offset up to the next space. */
  static String wordAt(String text, int begin) {
    int end = begin;
    while (end < text.length()
        && end - begin < LONGEST_WORD
        && !Typography.isSpace(text.charAt(end))) {
      end++;
    }
    return text.substring(begin, end);
  }
}
