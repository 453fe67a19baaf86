package org.tandemnlp.words.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The usual sense of frequent words, and the usual word for it. A wordnet lists rare and common
 * words alike, and the more frequent a word is, the more senses it has to choose from.
 */
final class UsualSenses {
  /**
   * An English word in one sense, and the Portuguese words for it, best first.
   *
   * @param place in the list, where everyday words come first
   * @param number WordNet's number for the sense
   */
  record Pairing(
      PartOfSpeech partOfSpeech, int place, String english, int number, List<String> portuguese) {
    Optional<Sense> sense() {
      return WordNet.senses(partOfSpeech, english).stream().skip(number - 1).findFirst();
    }
  }

  private static final Map<PartOfSpeech, UsualSenses> ALL = new EnumMap<>(PartOfSpeech.class);

  private final List<Pairing> pairings = new ArrayList<>();
  private final Map<String, List<Pairing>> byEnglish = new HashMap<>();
  private final Map<String, List<Pairing>> byPortuguese = new HashMap<>();

  private UsualSenses(PartOfSpeech partOfSpeech) {
    for (List<String> item : WordList.read("usual-" + partOfSpeech.label() + "s.txt")) {
      String[] head = item.get(0).split("#", -1);
      int number = head.length > 1 ? Integer.parseInt(head[1]) : 1;
      Pairing pairing =
          new Pairing(partOfSpeech, pairings.size(), head[0], number, item.subList(1, item.size()));
      pairings.add(pairing);
      byEnglish.computeIfAbsent(pairing.english, key -> new ArrayList<>()).add(pairing);
      for (String word : pairing.portuguese) {
        byPortuguese.computeIfAbsent(word, key -> new ArrayList<>()).add(pairing);
      }
    }
  }

  static synchronized UsualSenses of(PartOfSpeech partOfSpeech) {
    return ALL.computeIfAbsent(partOfSpeech, UsualSenses::new);
  }

  List<Pairing> all() {
    return pairings;
  }

  List<Pairing> ofEnglish(String word) {
    return byEnglish.getOrDefault(word, List.of());
  }

  /** First those in which the word stands earliest. */
  List<Pairing> ofPortuguese(String word) {
    return byPortuguese.getOrDefault(word, List.of()).stream()
        .sorted(Comparator.comparingInt(pairing -> pairing.portuguese.indexOf(word)))
        .toList();
  }
}
