package org.tandemnlp.transfer.internal.morphology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.words.internal.Portuguese;

/**
 * Finds the readings of a sentence. The forms of a written lemma are listed in advance, unless the
 * Portuguese dictionary knows them.
 */
public final class Analyzer {
  /**
   * A form of a word or expression, cut into lower-case words.
   *
   * @param open the place of the word that stands for all its forms, or -1
   */
  record Listed(List<String> words, int open, String category, String lemma, Features features) {}

  /** The weight of a reading that needs an accent, where there is a word without it too. */
  private static final double LOST_ACCENT = 0.1;

  /** The same, where that word is a written one, as "da" is beside "dá". */
  private static final double LOST_ACCENT_OF_LISTED = 0.003;

  final Morphology morphology;

  private final Map<String, List<Listed>> byFirstWord = new HashMap<>();
  private final Map<String, Map<String, List<String>>> contractions = new HashMap<>();
  private final Set<String> spellings = new HashSet<>();
  private final List<String> silentCategories = new ArrayList<>();

  /** The lemmas are by category. */
  public Analyzer(Morphology morphology, Map<String, Set<String>> lemmas) {
    this.morphology = morphology;
    lemmas.forEach((category, all) -> all.forEach(lemma -> list(category, lemma)));
    morphology
        .contractions()
        .forEach(
            (whole, parts) -> {
              spellings.add(Token.lower(whole));
              contractions
                  .computeIfAbsent(Token.fold(whole), key -> new TreeMap<>())
                  .put(Token.lower(whole), parts);
            });
  }

  private void list(String category, String lemma) {
    if (lemma.isEmpty()) {
      silentCategories.add(category);
    }
    List<String> words = words(Morphology.plain(category, lemma));
    int head = Morphology.head(lemma);
    if (head >= 0 && morphology.parses(category, words.get(head))) {
      add(new Listed(words, head, category, lemma, Features.NONE));
    } else {
      for (Morphology.Form form : morphology.forms(category, lemma)) {
        add(new Listed(words(form.text()), -1, category, lemma, form.features()));
      }
    }
  }

  private static List<String> words(String text) {
    return Token.scan(text).stream().map(token -> Token.lower(token.text())).toList();
  }

  private void add(Listed listed) {
    if (!listed.words.isEmpty()) {
      spellings.addAll(listed.words);
      byFirstWord
          .computeIfAbsent(Token.fold(listed.words.get(0)), key -> new ArrayList<>())
          .add(listed);
    }
  }

  /** The readings, or nothing if the sentence has more tokens than the limit. */
  public Optional<List<Reading>> readings(String sentence, int maxTokens, Vocabulary vocabulary) {
    List<Token> tokens = Token.scan(sentence);
    return tokens.size() > maxTokens
        ? Optional.empty()
        : Optional.of(new Lattice(this, vocabulary, sentence, tokens).readings());
  }

  /** The categories that have a word with no sound, such as a dropped subject. */
  public List<String> silentCategories() {
    return silentCategories;
  }

  List<Listed> startingWith(String word) {
    return byFirstWord.getOrDefault(Token.fold(word), List.of());
  }

  List<List<String>> expansions(String word) {
    return Stream.concat(
            contractions.getOrDefault(Token.fold(word), Map.of()).entrySet().stream()
                .filter(contraction -> spells(word, contraction.getKey()))
                .map(Map.Entry::getValue),
            morphology.tags().isEmpty()
                ? Stream.empty()
                : Portuguese.withoutHyphen(Token.lower(word)).stream())
        .toList();
  }

  /** Whether some entry has this word or mark. */
  boolean lists(String word) {
    return spellings.contains(Token.lower(word));
  }

  /** The readings that the Portuguese dictionary gives, and those of the word with accents. */
  List<Morphology.Parsed> parse(String word) {
    String lower = Token.lower(word);
    List<Morphology.Parsed> all = new ArrayList<>(morphology.parse(lower));
    if (isInDictionary(lower) && lower.equals(Token.fold(lower))) {
      double weight = lists(lower) ? LOST_ACCENT_OF_LISTED : LOST_ACCENT;
      for (String accented : Portuguese.otherSpellings(lower)) {
        for (Morphology.Parsed p : morphology.parse(accented)) {
          all.add(
              new Morphology.Parsed(p.category(), p.lemma(), p.features(), p.weight() * weight));
        }
      }
    }
    return all;
  }

  /** Whether a word could be a noun or an adjective, for all that is known of it. */
  public boolean mayBeNominal(String word) {
    String lower = Token.lower(word);
    return Character.isLetter(word.codePointAt(0))
        && (!isInDictionary(lower)
            || Portuguese.analyses(lower).stream().anyMatch(a -> a.tag().matches("[NA].*")));
  }

  boolean isInDictionary(String word) {
    return !morphology.tags().isEmpty() && Portuguese.isWord(word);
  }

  /** Accents may be left out. Those that are written count, unless no word has them so. */
  boolean spells(String written, String listed) {
    String lower = Token.lower(written);
    if (lower.equals(listed)) {
      return true;
    }
    String folded = Token.fold(written);
    return folded.equals(Token.fold(listed))
        && (lower.equals(folded) || !(spellings.contains(lower) || isInDictionary(lower)));
  }
}
