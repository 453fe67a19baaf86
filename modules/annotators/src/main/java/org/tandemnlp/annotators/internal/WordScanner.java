package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.annotators.internal.text.Digits;
import org.tandemnlp.annotators.internal.text.LanguageTags;
import org.tandemnlp.annotators.internal.text.Scripts;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.io.internal.Typography;

/**
 * Cuts text into words, in one pass from left to right.
 *
 * <p>Text that was tokenized before ({@code opponent 's}, {@code ( 0 , 10 )}) gives the same words
 * as text that was not, so a model learned on one kind reads the other.
 */
public final class WordScanner {
  private static final Map<String, WordScanner> BY_LANGUAGE = new ConcurrentHashMap<>();
  private static final List<String> CLITICS = List.of("s", "d", "m", "ll", "re", "ve");
  private static final Set<String> ELIDING = Set.of("fr", "it", "ca");
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private final Digits digits;
  private final boolean elides;

  private WordScanner(String language) {
    digits = new Digits(language);
    elides = ELIDING.contains(LanguageTags.base(language));
  }

  public static WordScanner of(String language) {
    return BY_LANGUAGE.computeIfAbsent(language, WordScanner::new);
  }

  public Digits digits() {
    return digits;
  }

  public List<WordSpan> scan(String text) {
    return scan(text, 0, text.length());
  }

  public List<WordSpan> scan(String text, int begin, int end) {
    return UnspacedScripts.cutByDictionary(text, runs(text, begin, end));
  }

  /** The words, except that a run of a script without spaces is still in one piece. */
  public List<WordSpan> runs(String text) {
    return runs(text, 0, text.length());
  }

  List<WordSpan> runs(String text, int begin, int end) {
    return new Pass(text, begin, end).words();
  }

  /** The methods that take a position return the end of what starts there. */
  private final class Pass {
    private final String text;
    private final int begin;
    private final int end;

    /** Up to here, commas are known to separate numbers. */
    private int listEnd;

    Pass(String text, int begin, int end) {
      this.text = text;
      this.begin = begin;
      this.end = end;
    }

    List<WordSpan> words() {
      List<WordSpan> words = new ArrayList<>();
      for (int i = begin; i < end; ) {
        if (Typography.isSpace(at(i)) || Spelling.isInvisible(at(i))) {
          i++;
        } else {
          int next = Math.min(end, token(i));
          words.add(new WordSpan(i, next, Spelling.fold(text.substring(i, next))));
          i = next;
        }
      }
      return words;
    }

    private int token(int i) {
      int c = at(i);
      if (startsNumber(i)) {
        return number(i);
      }
      if (Scripts.isUnspaced(c)) {
        return unspaced(i);
      }
      if (Character.isLetter(c) || c == '_') {
        return word(i);
      }
      if (clitic(i) > i) {
        return clitic(i);
      }
      if (c == '-' && at(i + 4) == '-') {
        String name = text.substring(i, i + 5).toUpperCase(Locale.ROOT);
        return Spelling.BRACKETS.containsKey(name) ? i + 5 : i + 1;
      }
      if ("<>=!".indexOf(c) >= 0 && at(i + 1) == '=') {
        return i + 2;
      }
      if (c < 0x80 && at(i + 1) < 0x80) {
        return i + 1;
      }
      Matcher grapheme = GRAPHEME.matcher(text).region(i, end);
      return grapheme.lookingAt() ? grapheme.end() : i + 1;
    }

    private boolean startsNumber(int i) {
      if (Character.isDigit(at(i))) {
        return true;
      }
      int first = at(i) == '-' || at(i) == '+' ? i + 1 : i;
      int digit = at(first) == '.' ? first + 1 : first;
      // After a word or a number, a hyphen joins and a point ends.
      return Character.isDigit(at(digit))
          && (Typography.isSpace(at(i - 1))
              || "([{,;:=<>\"'".indexOf(at(i - 1)) >= 0
              || Scripts.isUnspaced(at(i - 1)));
    }

    private int number(int i) {
      int last = digitsAndPoints(at(i) == '-' || at(i) == '+' ? i + 1 : i);
      if (i >= listEnd) {
        int chain = last;
        int commas = 0;
        for (; at(chain) == ',' && Character.isDigit(at(chain + 1)); commas++) {
          chain = digitsAndPoints(chain + 1);
        }
        boolean pair =
            commas == 1 && "([{".indexOf(at(i - 1)) >= 0 && ")]}".indexOf(at(chain)) >= 0;
        if (commas > 0 && !pair && digits.value(Spelling.fold(text.substring(i, chain))) != null) {
          return chain;
        }
        listEnd = chain;
      }
      // A unit or an ending (20m, 5th) is a word of its own; 4x4 and 2_b are single names.
      int letters = last;
      while (Character.isLetter(at(letters)) && inWord(at(letters))) {
        letters = after(letters);
      }
      boolean name = at(letters) == '_' || (letters > last && Character.isDigit(at(letters)));
      return name && Character.isDigit(at(i)) ? word(letters) : last;
    }

    private int digitsAndPoints(int i) {
      while (Character.isDigit(at(i)) || (at(i) == '.' && Character.isDigit(at(i + 1)))) {
        i = after(i);
      }
      return i;
    }

    private int word(int start) {
      int i = start;
      while (true) {
        while (inWord(at(i))) {
          i = after(i);
        }
        if (at(i) != '\'' || !Character.isLetter(at(i + 1)) || clitic(i) > i) {
          return i;
        }
        if (i - 1 > start && text.regionMatches(true, i - 1, "n", 0, 1) && isLast(i + 1, "t")) {
          return i - 1;
        }
        i++;
        if (elides) {
          return i;
        }
      }
    }

    private int clitic(int i) {
      if (at(i) == '\'') {
        for (String clitic : CLITICS) {
          int after = i + 1 + clitic.length();
          // A quoted letter, as in the grade 'd', is no clitic.
          if (isLast(i + 1, clitic) && (at(after) != '\'' || inWord(at(i - 1)))) {
            return after;
          }
        }
      }
      return i;
    }

    private boolean isLast(int i, String letters) {
      int after = i + letters.length();
      return after <= end
          && text.regionMatches(true, i, letters, 0, letters.length())
          && !inWord(at(after));
    }

    private int unspaced(int i) {
      while (Scripts.isUnspaced(at(i)) || Spelling.isMark(at(i))) {
        i = after(i);
      }
      return i;
    }

    private int after(int i) {
      return i + Character.charCount(at(i));
    }

    /** The code point, with quotes and dashes straight; a space beyond the edges. */
    private int at(int i) {
      if (i < begin || i >= end) {
        return ' ';
      }
      char c = text.charAt(i);
      return c < 0x80 ? c : Character.isSurrogate(c) ? text.codePointAt(i) : Typography.straight(c);
    }
  }

  private static boolean inWord(int c) {
    return Character.isLetterOrDigit(c) ? !Scripts.isUnspaced(c) : c == '_' || Spelling.isMark(c);
  }
}
