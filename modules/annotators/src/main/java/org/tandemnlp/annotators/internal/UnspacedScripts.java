package org.tandemnlp.annotators.internal;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;

/** Finds the words of scripts that put no space between them, such as Thai and Chinese. */
final class UnspacedScripts {
  private static final int FIRST_THAI = 0xE00;
  private static final int FIRST_CJK = 0x2E80;
  private static final int LONGEST_IDEOGRAPHIC_WORD = 8;
  private static final int LONGEST_ALPHABETIC_WORD = 24;

  private UnspacedScripts() {}

  static boolean includes(int c) {
    if (c < FIRST_THAI || !Character.isLetter(c)) {
      return false;
    }
    return switch (UnicodeScript.of(c)) {
      case THAI, LAO, KHMER, MYANMAR, HAN, HIRAGANA, KATAKANA -> true;
      default -> c == 'ー';
    };
  }

  static boolean isRun(String folded) {
    return !folded.isEmpty() && includes(folded.codePointAt(0));
  }

  /** Uses ICU's dictionaries, unless someone has already put spaces between the words. */
  static List<Span> cutByDictionary(String text, List<Span> runs) {
    if (!needsCutting(runs)) {
      return runs;
    }
    BreakIterator breaks = BreakIterator.getWordInstance(ULocale.ROOT);
    List<Span> words = new ArrayList<>();
    for (Span run : runs) {
      if (!isRun(run.folded())) {
        words.add(run);
        continue;
      }
      breaks.setText(text.substring(run.begin(), run.end()));
      int begin = breaks.first();
      for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
        words.add(span(text, run.begin() + begin, run.begin() + end));
        begin = end;
      }
    }
    return words;
  }

  /** Follows the tokens, since a tokenizer made for the language knows better than ICU. */
  static List<Span> cutAtTokens(String text, List<Span> runs, Layer<Token> tokens) {
    List<Span> words = new ArrayList<>(runs.size());
    for (Span run : runs) {
      int begin = run.begin();
      if (isRun(run.folded())) {
        for (Token token : tokens.within(run.begin(), run.end())) {
          if (token.getEnd() > begin && token.getEnd() < run.end()) {
            words.add(span(text, begin, token.getEnd()));
            begin = token.getEnd();
          }
        }
      }
      words.add(begin == run.begin() ? run : span(text, begin, run.end()));
    }
    return words;
  }

  private static boolean needsCutting(List<Span> runs) {
    boolean any = false;
    int spaces = 0;
    Span previous = null;
    for (Span run : runs) {
      if (!isRun(run.folded())) {
        previous = null;
        continue;
      }
      boolean ideographic = run.folded().charAt(0) >= FIRST_CJK;
      if (run.folded().length()
          > (ideographic ? LONGEST_IDEOGRAPHIC_WORD : LONGEST_ALPHABETIC_WORD)) {
        return true;
      }
      any = true;
      spaces += previous == null ? 0 : 1;
      previous = run;
    }
    return any && spaces < 2;
  }

  private static Span span(String text, int begin, int end) {
    return new Span(begin, end, Spelling.fold(text.substring(begin, end)));
  }
}
