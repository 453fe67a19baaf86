package org.tandemnlp.annotators.internal;

import java.util.Locale;
import java.util.Set;
import org.tandemnlp.io.internal.Typography;

/** Tells the stops that end a sentence from those of abbreviations. */
final class Punctuation {
  private static final String ENDS = ".!?…؟।\u037E";
  private static final String ENDS_WITHOUT_SPACE = "。！？";
  private static final String CLOSERS = ")]}\"'”’»」』";

  /** Abbreviations that stand before a name. */
  private static final Set<String> TITLES =
      words(
          "approx av ave bzw ca capt cf col dr dra drs e.g fig gen gov hon i.e jr lt mme mr mrs ms mt nr"
              + " prof rev sen sgt sr sra st ste v vs");

  /** Those that may also be words, or end a sentence, unless a number follows. */
  private static final Set<String> BEFORE_NUMBERS =
      words(
          "no nos nº n num p pp pág vol art sec ch chap para ref tel ext apt rm figs eq est c ca inv acct"
              + " jan feb mar apr jun jul aug sep sept oct nov dec");

  /** Those that end a sentence only if a capital follows. */
  private static final Set<String> OTHERS =
      words(
          "etc al inc ltd ltda co corp bros dept univ assn rd blvd min mins max hr hrs wk mo yr yrs oz lb"
              + " lbs ft sq tsp tbsp tab tabs pt pcs qty incl excl esp resp ed eds mon tue tues thu thur thurs fri");

  private static final Set<String> DAYS_AND_MONTHS =
      words(
          "monday tuesday wednesday thursday friday saturday sunday january february march april june july"
              + " august september october november december");

  /** Words that have a capital only at the start of a sentence. */
  private static final Set<String> OPENERS =
      words(
          "the this that these those there it he she we they you my our your his her their please if when"
              + " what why how but however then in on at for after as an thank thanks do don't");

  /** Words with which no sentence ends. */
  private static final Set<String> DANGLING =
      words(
          "a an the and or but of to with from by at for than into per my our your their its & de da os um uma der und");

  /** Words with which hardly any sentence begins. */
  private static final Set<String> LINKING = words("to of and or with by from than into per");

  private static final Set<String> SALUTATIONS =
      words("dear hi hello hey regards thanks sincerely");

  private Punctuation() {}

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }

  /** Where the sentence that begins at an offset ends, at the latest at the limit. */
  static int sentenceEnd(String text, int begin, int limit) {
    for (int i = begin; i < limit; ) {
      char c = text.charAt(i);
      int next = i + 1;
      boolean needsNoSpace = ENDS_WITHOUT_SPACE.indexOf(c) >= 0;
      if (needsNoSpace || ENDS.indexOf(c) >= 0) {
        next = skip(text, skip(text, next, ENDS + ENDS_WITHOUT_SPACE), CLOSERS);
        if (needsNoSpace
            || next >= limit
            || (Typography.isSpace(text.charAt(next)) && ends(text, begin, i, next))) {
          return Math.min(next, limit);
        }
      }
      i = next;
    }
    return limit;
  }

  private static int skip(String text, int i, String characters) {
    while (i < text.length() && characters.indexOf(text.charAt(i)) >= 0) {
      i++;
    }
    return i;
  }

  /** Whether the marks from one offset up to another end a sentence. */
  private static boolean ends(String text, int begin, int stop, int after) {
    String next =
        SentenceSplitter.wordAt(text, SentenceSplitter.skipSpace(text, after, text.length()));
    if (next.isEmpty()) {
      return true;
    }
    boolean lower = Character.isLowerCase(next.charAt(0));
    if (text.charAt(stop) != '.' || after > stop + 1) {
      // A quotation, an aside or an ellipsis may lie within a sentence.
      boolean within =
          CLOSERS.indexOf(text.charAt(after - 1)) >= 0
              || text.startsWith("..", stop)
              || text.charAt(stop) == '…';
      return !(within && lower);
    }
    int start = stop;
    while (start > begin
        && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '.')) {
      start--;
    }
    String written = text.substring(start, stop);
    String word = written.toLowerCase(Locale.ROOT);
    boolean alone = start == begin || "'’-/".indexOf(text.charAt(start - 1)) < 0;
    boolean capital = Character.isUpperCase(next.charAt(0));
    if (!alone) {
      return true;
    }
    if (BEFORE_NUMBERS.contains(word)
        && (Character.isDigit(next.charAt(0)) || next.matches("#.*|[A-Z]{1,4}-?\\d.*"))) {
      return false;
    }
    if (TITLES.contains(word) || written.matches("(?:\\p{Lu}\\.){0,5}\\p{Lu}")) {
      return !word.matches("e\\.g|i\\.e|cf|vs") && opensSentence(next);
    }
    if (OTHERS.contains(word) || word.matches("(?:\\d{0,2}\\p{L}{1,2}\\.){1,5}\\p{L}")) {
      return capital
          && !DAYS_AND_MONTHS.contains(letters(next))
          && !next.matches("\\p{Lu}{2,}\\P{L}*");
    }
    return true;
  }

  private static String letters(String word) {
    return word.replaceFirst("\\P{L}{1,4}$", "").toLowerCase(Locale.ROOT);
  }

  static boolean endsWithStop(String text, int begin, int end) {
    int last = end - 1;
    while (last > begin && CLOSERS.indexOf(text.charAt(last)) >= 0) {
      last--;
    }
    return (ENDS + ENDS_WITHOUT_SPACE).indexOf(text.charAt(last)) >= 0;
  }

  static boolean opensSentence(String word) {
    return Character.isUpperCase(word.charAt(0)) && OPENERS.contains(letters(word));
  }

  static boolean needsMore(String word) {
    return DANGLING.contains(word);
  }

  static boolean resumes(String word) {
    return LINKING.contains(word);
  }

  static boolean isTitle(String word) {
    return word.endsWith(".") && TITLES.contains(letters(word));
  }

  static boolean takesNumber(String word) {
    return word.endsWith(".") && BEFORE_NUMBERS.contains(letters(word));
  }

  static boolean isSalutation(String word) {
    return SALUTATIONS.contains(letters(word));
  }
}
