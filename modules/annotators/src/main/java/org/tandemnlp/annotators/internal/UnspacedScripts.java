package org.tandemnlp.annotators.internal;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import org.tandemnlp.annotators.internal.text.Scripts;
import org.tandemnlp.annotators.internal.text.Spelling;

/** Finds the words of scripts that put no space between them, such as Thai and Chinese. */
final class UnspacedScripts {
  private static final int LONGEST_IDEOGRAPHIC_WORD = 8;
  private static final int LONGEST_ALPHABETIC_WORD = 24;

  private UnspacedScripts() {}

  /** Cuts the words of such scripts further, at some offsets. */
  static List<WordSpan> cutAt(String text, List<WordSpan> words, NavigableSet<Integer> offsets) {
    List<WordSpan> cut = new ArrayList<>(words.size());
    for (WordSpan word : words) {
      int begin = word.begin();
      if (isRun(word.folded())) {
        for (int offset : offsets.subSet(word.begin(), false, word.end(), false)) {
          cut.add(span(text, begin, offset));
          begin = offset;
        }
      }
      cut.add(begin == word.begin() ? word : span(text, begin, word.end()));
    }
    return cut;
  }

  static boolean isRun(String folded) {
    return !folded.isEmpty() && Scripts.isUnspaced(folded.codePointAt(0));
  }

  /** Uses ICU's dictionaries, unless someone has already put spaces between the words. */
  static List<WordSpan> cutByDictionary(String text, List<WordSpan> runs) {
    if (!needsCutting(runs)) {
      return runs;
    }
    BreakIterator breaks = BreakIterator.getWordInstance(ULocale.ROOT);
    List<WordSpan> words = new ArrayList<>();
    for (WordSpan run : runs) {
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
  static List<WordSpan> cutAtTokens(String text, List<WordSpan> runs, Layer<Token> tokens) {
    List<WordSpan> words = new ArrayList<>(runs.size());
    for (WordSpan run : runs) {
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

  private static boolean needsCutting(List<WordSpan> runs) {
    boolean any = false;
    int spaces = 0;
    WordSpan previous = null;
    for (WordSpan run : runs) {
      if (!isRun(run.folded())) {
        previous = null;
        continue;
      }
      boolean ideographic = Scripts.isSyllabic(run.folded().codePointAt(0));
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

  private static WordSpan span(String text, int begin, int end) {
    return new WordSpan(begin, end, Spelling.fold(text.substring(begin, end)));
  }
}
