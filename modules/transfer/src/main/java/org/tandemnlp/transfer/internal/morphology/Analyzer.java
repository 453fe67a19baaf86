package org.tandemnlp.transfer.internal.morphology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.tandemnlp.transfer.internal.feature.Features;

/** Finds the readings of a sentence. Every form of every lemma is listed in advance. */
public final class Analyzer {
  /** A form of a word or expression, cut into lower-case words. */
  record Listed(List<String> words, String category, String lemma, Features features) {}

  private final Map<String, List<Listed>> byFirstWord = new HashMap<>();
  private final Map<String, Map<String, List<String>>> contractions = new HashMap<>();
  private final Set<String> spellings = new HashSet<>();
  private final List<String> silentCategories = new ArrayList<>();

  /** The lemmas are by category. */
  public Analyzer(Morphology morphology, Map<String, Set<String>> lemmas) {
    lemmas.forEach((category, all) -> all.forEach(lemma -> list(morphology, category, lemma)));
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

  private void list(Morphology morphology, String category, String lemma) {
    if (lemma.isEmpty()) {
      silentCategories.add(category);
    }
    for (Morphology.Form form : morphology.forms(category, lemma)) {
      List<String> words =
          Token.scan(form.text()).stream().map(t -> Token.lower(t.text())).toList();
      if (!words.isEmpty()) {
        spellings.addAll(words);
        byFirstWord
            .computeIfAbsent(Token.fold(words.get(0)), key -> new ArrayList<>())
            .add(new Listed(words, category, lemma, form.features()));
      }
    }
  }

  /** The readings, or nothing if the sentence has more tokens than the limit. */
  public Optional<List<Reading>> readings(String sentence, int maxTokens) {
    List<Token> tokens = Token.scan(sentence);
    return tokens.size() > maxTokens
        ? Optional.empty()
        : Optional.of(new Lattice(this, sentence, tokens).readings());
  }

  /** The categories that have a word with no sound, such as a dropped subject. */
  public List<String> silentCategories() {
    return silentCategories;
  }

  List<Listed> startingWith(String word) {
    return byFirstWord.getOrDefault(Token.fold(word), List.of());
  }

  List<List<String>> expansions(String word) {
    return contractions.getOrDefault(Token.fold(word), Map.of()).entrySet().stream()
        .filter(contraction -> spells(word, contraction.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Accents may be left out. Those that are written count, unless no word has them so. */
  boolean spells(String written, String listed) {
    String lower = Token.lower(written);
    if (lower.equals(listed)) {
      return true;
    }
    String folded = Token.fold(written);
    return folded.equals(Token.fold(listed))
        && (lower.equals(folded) || !spellings.contains(lower));
  }
}
