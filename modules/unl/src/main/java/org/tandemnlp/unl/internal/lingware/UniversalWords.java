package org.tandemnlp.unl.internal.lingware;

import static org.tandemnlp.words.internal.PartOfSpeech.ADJECTIVE;
import static org.tandemnlp.words.internal.PartOfSpeech.ADVERB;
import static org.tandemnlp.words.internal.PartOfSpeech.NOUN;
import static org.tandemnlp.words.internal.PartOfSpeech.VERB;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.words.internal.Concept;
import org.tandemnlp.words.internal.PartOfSpeech;
import org.tandemnlp.words.internal.Sense;
import org.tandemnlp.words.internal.WordNet;
import org.tandemnlp.words.internal.Words;

/** Goes between readable UWs, such as {@code kiss(icl>do)}, and WordNet's concepts. */
final class UniversalWords {
  /** The tops of UNL's ontology, which say only what part of speech is meant. */
  private static final Map<String, PartOfSpeech> TOPS =
      Map.of("do", VERB, "occur", VERB, "be", VERB, "thing", NOUN, "adj", ADJECTIVE, "how", ADVERB);

  private static final Map<String, String> PRONOUNS =
      Map.of(
          "I me my", "@1",
          "you your", "@2",
          "he him his", "@3 @male",
          "she her", "@3 @female",
          "it its", "@3",
          "we us our", "@1 @pl",
          "they them their", "@3 @pl",
          "who whom", "@wh @person",
          "what where when why how", "@wh");

  private UniversalWords() {}

  static String headword(String uw) {
    int bracket = uw.indexOf('(');
    return (bracket < 0 ? uw : uw.substring(0, bracket)).strip();
  }

  /** The attributes that say the same of the pro-form 00, if the UW is an English pronoun. */
  static Optional<List<String>> pronoun(String uw) {
    return PRONOUNS.entrySet().stream()
        .filter(row -> List.of(row.getKey().split(" ", -1)).contains(headword(uw)))
        .map(row -> List.of(row.getValue().split(" ", -1)))
        .findFirst();
  }

  /** The figures for a numeral such as "two". */
  static Optional<String> figures(String uw) {
    return WordNet.senses(ADJECTIVE, headword(uw)).stream()
        .limit(1)
        .flatMap(sense -> WordNet.members(sense.concept()).stream())
        .map(Sense::word)
        .filter(word -> word.matches("[0-9]+"))
        .findFirst();
  }

  /** The sense of a capitalized word, unless it is a person's name, which needs no concept. */
  static Optional<Sense> proper(PartOfSpeech partOfSpeech, String word) {
    return word.isEmpty() || !Character.isUpperCase(word.charAt(0))
        ? Optional.empty()
        : Words.senses(partOfSpeech, word).stream()
            .filter(sense -> sense.word().equals(word))
            .findFirst()
            .filter(sense -> isProper(sense.concept()) || Words.isUsual(partOfSpeech, word));
  }

  /** Whether a name for it is translated: that of a place, a day, a language or a nationality. */
  static boolean isProper(Concept concept) {
    return concept.partOfSpeech() != NOUN
        || !Collections.disjoint(WordNet.classes(concept), Set.of("place", "time"))
        || WordNet.broader(concept).contains("natural language");
  }

  /**
   * The sense that an id or a readable UW stands for: the most usual one that lies under a word of
   * its restriction, or else the most usual of all.
   *
   * @param role the part of speech that the graph suggests, for a UW that does not say
   */
  static Optional<Sense> resolve(String uw, @Nullable PartOfSpeech role) {
    Optional<Concept> id = Concept.parse(uw);
    if (id.isPresent()) {
      return Words.english(id.get());
    }
    String headword = headword(uw).replace('_', ' ');
    String restriction =
        uw.substring(Math.max(0, uw.indexOf('('))).replaceAll("\\s*([<>,()])\\s*", "$1");
    Set<String> broader = uw.contains("(") ? broader(restriction) : Set.of();
    PartOfSpeech said = partOfSpeech(restriction, broader, role);
    List<Sense> senses = new ArrayList<>();
    for (PartOfSpeech each :
        Stream.concat(Stream.ofNullable(said), Stream.of(PartOfSpeech.values()))
            .distinct()
            .toList()) {
      if (senses.isEmpty() || said == null) {
        senses.addAll(senses(each, headword, broader));
      }
    }
    return senses.stream()
        .filter(sense -> liesUnder(sense, broader))
        .findFirst()
        .or(() -> senses.stream().findFirst());
  }

  private static List<Sense> senses(
      PartOfSpeech partOfSpeech, String headword, Set<String> broader) {
    if (headword.isEmpty() || !Character.isUpperCase(headword.charAt(0))) {
      return Words.senses(partOfSpeech, headword).stream().filter(s -> !s.isCapitalized()).toList();
    }
    return broader.contains("person") || broader.contains("name")
        ? List.of()
        : proper(partOfSpeech, headword).stream().toList();
  }

  /** The words after icl, iof and equ. */
  private static Set<String> broader(String restriction) {
    Set<String> words = new HashSet<>();
    for (String part : restriction.toLowerCase(Locale.ROOT).replace('_', ' ').split("[(),]", -1)) {
      if (part.matches("(icl|iof|equ)>.*")) {
        words.addAll(List.of(part.substring(4).split(">", -1)));
      }
    }
    return words;
  }

  private static @Nullable PartOfSpeech partOfSpeech(
      String restriction, Set<String> broader, @Nullable PartOfSpeech role) {
    for (PartOfSpeech each : List.of(VERB, ADJECTIVE, ADVERB, NOUN)) {
      if (broader.stream().anyMatch(word -> TOPS.get(word) == each)) {
        return each;
      }
    }
    if (restriction.contains("agt>") || restriction.contains("obj>")) {
      return VERB;
    }
    return role != VERB && (restriction.contains("aoj>") || restriction.contains("mod<"))
        ? ADJECTIVE
        : role;
  }

  private static boolean liesUnder(Sense sense, Set<String> broader) {
    List<String> specific = broader.stream().filter(word -> !TOPS.containsKey(word)).toList();
    return !specific.isEmpty() && !Collections.disjoint(relatives(sense), specific);
  }

  private static List<String> relatives(Sense sense) {
    return Stream.concat(WordNet.broader(sense.concept()).stream(), synonyms(sense)).toList();
  }

  private static Stream<String> synonyms(Sense sense) {
    return WordNet.members(sense.concept()).stream()
        .filter(other -> !other.equals(sense))
        .map(other -> other.word().toLowerCase(Locale.ROOT));
  }

  /** The plainest readable UW that resolves to an id's concept, or else the UW as it is. */
  static String readable(String uw, String preferredWord) {
    Concept concept = Concept.parse(uw).orElse(null);
    if (concept == null) {
      return uw;
    }
    List<Sense> members = WordNet.members(concept);
    String top =
        switch (concept.partOfSpeech()) {
          case NOUN -> "thing";
          case VERB -> WordNet.isStative(concept) ? "be" : "do";
          case ADJECTIVE -> "adj";
          case ADVERB -> "how";
        };
    return Stream.of(
            members.stream().filter(s -> s.word().equals(preferredWord)),
            Words.english(concept).stream(),
            members.stream())
        .flatMap(senses -> senses)
        .flatMap(
            sense ->
                Stream.of(
                        Stream.of("icl>" + top),
                        WordNet.broader(concept).stream().map(word -> "icl>" + word + ">" + top),
                        synonyms(sense).map(word -> "icl>" + top + ",equ>" + word))
                    .flatMap(restrictions -> restrictions)
                    .map(restriction -> sense.word() + "(" + restriction + ")"))
        .filter(name -> name.matches("[\\w '(),>-]+"))
        .filter(name -> resolve(name, null).map(Sense::concept).equals(Optional.of(concept)))
        .findFirst()
        .orElse(uw);
  }
}
