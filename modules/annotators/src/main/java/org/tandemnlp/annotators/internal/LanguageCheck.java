package org.tandemnlp.annotators.internal;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.tandemnlp.annotators.internal.text.LanguageTags;

/** Notices that sentences are plainly not in the language that is set, by their script or words. */
public final class LanguageCheck {
  private static final int MOST_SENTENCES = 500;
  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{M}]+");

  /** Function words. One that two of these languages share is listed for both. */
  private static final Map<String, String> COMMON_WORDS =
      new TreeMap<>(
          Map.of(
              "en",
                  "the of and to in is a for on with what which how my me at it you that if as do no an i off up are",
              "pt",
                  "o a os as de do da dos das em no na um uma para por com que e é não ao às qual meu minha se me",
              "es",
                  "el la los las de del en un una para por con que y es no al a cuál qué mi se me o",
              "fr",
                  "le la les de du des en un une pour par avec que et est ne au à dans sur quel quelle mon ma l d",
              "it",
                  "il la lo le gli di del della in un una per con che e è non al alla alle a nel qual mio da i",
              "de",
                  "der die das den dem des ein eine einen und ist in im auf für mit von zu um an aus wie was welche ich",
              "nl", "de het een en is in op voor met van naar om aan uit wat hoe ik mijn",
              "tr", "bir ve bu için ile de da mi mı ne lütfen"));

  private static final Map<UnicodeScript, String> WRITTEN_IN =
      Map.of(
          UnicodeScript.GREEK, "el",
          UnicodeScript.THAI, "th",
          UnicodeScript.HAN, "zh",
          UnicodeScript.HIRAGANA, "ja",
          UnicodeScript.HANGUL, "ko",
          UnicodeScript.HEBREW, "he",
          UnicodeScript.ARABIC, "ar",
          UnicodeScript.CYRILLIC, "ru",
          UnicodeScript.DEVANAGARI, "hi");

  private LanguageCheck() {}

  /** It judges only the languages whose words it knows, and those of the scripts above. */
  public static Optional<String> warning(Corpus corpus, String language) {
    List<Set<String>> sentences = new ArrayList<>();
    int step = 1 + corpus.pairs().size() / MOST_SENTENCES;
    for (int i = 0; i < corpus.pairs().size(); i += step) {
      String sentence = corpus.pairs().get(i).sentence().toLowerCase(Locale.ROOT);
      sentences.add(new HashSet<>(List.of(NOT_LETTERS.split(sentence))));
    }
    String set = LanguageTags.base(language);
    if (!COMMON_WORDS.containsKey(set) && !WRITTEN_IN.containsValue(set)) {
      return Optional.empty();
    }
    Optional<String> other = COMMON_WORDS.containsKey(set) ? byScript(sentences) : Optional.empty();
    return other
        .or(() -> byWords(sentences, set))
        .map(
            likely ->
                "%s: the sentences do not look like the language that is set, %s, so their numbers, dates and endings will be misread. Learn with --language %s, or whichever they are in."
                    .formatted(corpus.pairs().get(0).source(), language, likely));
  }

  private static Optional<String> byScript(List<Set<String>> sentences) {
    // Japanese has Han too, so its own script is asked for first.
    return WRITTEN_IN.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .filter(
            script ->
                2 * sentences.stream().filter(words -> uses(words, script.getKey())).count()
                    > sentences.size())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static boolean uses(Set<String> words, UnicodeScript script) {
    return words.stream()
        .flatMapToInt(String::codePoints)
        .anyMatch(c -> UnicodeScript.of(c) == script);
  }

  private static Optional<String> byWords(List<Set<String>> sentences, String set) {
    String best = set;
    long most = 0;
    for (String language : COMMON_WORDS.keySet()) {
      long hits = hits(sentences, language, "");
      if (hits > most) {
        best = language;
        most = hits;
      }
    }
    long own = hits(sentences, set, best);
    long other = hits(sentences, best, set);
    return other >= 3 && 3 * other >= sentences.size() && other > 4 * own
        ? Optional.of(best)
        : Optional.empty();
  }

  /** How often the sentences have the words of one language that another lacks. */
  private static long hits(List<Set<String>> sentences, String language, String rival) {
    Set<String> words = wordsOf(language);
    words.removeAll(wordsOf(rival));
    return sentences.stream().flatMap(Set::stream).filter(words::contains).count();
  }

  private static Set<String> wordsOf(String language) {
    return new HashSet<>(List.of(COMMON_WORDS.getOrDefault(language, "-").split(" ")));
  }
}
