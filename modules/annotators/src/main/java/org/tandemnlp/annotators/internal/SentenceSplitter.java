package org.tandemnlp.annotators.internal;

import java.util.Set;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.io.internal.Typography;

/** Finds where the sentences of a text end. */
public final class SentenceSplitter {
  private static final String ENDS = ".!?…؟।\u037E";
  private static final String ENDS_WITHOUT_SPACE = "。！？";
  private static final String CLOSERS = ")]}\"'”’»」』";
  private static final Set<String> ABBREVIATIONS =
      Set.of(
          "approx", "av", "ave", "bzw", "ca", "cf", "dr", "dra", "fig", "jr", "mme", "mr", "mrs",
          "ms", "mt", "nr", "prof", "sr", "sra", "st", "ste", "vs");

  /** Takes the offsets of a sentence. */
  public interface Sink {
    void accept(int begin, int end);
  }

  private SentenceSplitter() {}

  /** Gives each sentence, without the space around it, in order. */
  public static void split(String text, boolean onePerLine, Sink sink) {
    int begin = 0;
    while (begin < text.length()) {
      if (Typography.isSpace(text.charAt(begin)) || Spelling.isInvisible(text.charAt(begin))) {
        begin++;
        continue;
      }
      int end = onePerLine ? lineEnd(text, begin) : sentenceEnd(text, begin);
      while (Typography.isSpace(text.charAt(end - 1))) {
        end--;
      }
      sink.accept(begin, end);
      begin = end;
    }
  }

  private static int lineEnd(String text, int i) {
    while (i < text.length() && text.charAt(i) != '\n' && text.charAt(i) != '\r') {
      i++;
    }
    return i;
  }

  private static int sentenceEnd(String text, int begin) {
    int lineBreaks = 0;
    for (int i = begin; i < text.length(); ) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        lineBreaks++;
      } else if (!Typography.isSpace(c)) {
        lineBreaks = 0;
      }
      if (lineBreaks == 2) {
        return i;
      }
      int next = i + 1;
      boolean needsNoSpace = ENDS_WITHOUT_SPACE.indexOf(c) >= 0;
      if (needsNoSpace || ENDS.indexOf(c) >= 0) {
        next = skip(text, skip(text, next, ENDS + ENDS_WITHOUT_SPACE), CLOSERS);
        boolean spaced = next == text.length() || Typography.isSpace(text.charAt(next));
        if (needsNoSpace || (spaced && !(c == '.' && endsAbbreviation(text, begin, i)))) {
          return next;
        }
      }
      i = next;
    }
    return text.length();
  }

  private static int skip(String text, int i, String characters) {
    while (i < text.length() && characters.indexOf(text.charAt(i)) >= 0) {
      i++;
    }
    return i;
  }

  private static boolean endsAbbreviation(String text, int begin, int point) {
    int start = point;
    while (start > begin && Character.isLetterOrDigit(text.charAt(start - 1))) {
      start--;
    }
    if (point - start == 1 && Character.isLetter(text.charAt(start))) {
      // An initial, or the end of "e.g."; but not the unit in "20 m." or the end of "it's."
      char before = start > begin ? text.charAt(start - 1) : ' ';
      return before == '.'
          || (Typography.isSpace(before) && Character.isUpperCase(text.charAt(start)));
    }
    return ABBREVIATIONS.contains(Spelling.fold(text.substring(start, point)));
  }
}
