package org.tandemnlp.words.internal;

import java.io.File;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes between Portuguese words, concepts and English words, common senses first. Thread-safe. */
public final class Words {
  /** Where a translation comes from, the most trusted first. */
  public enum Source {
    USUAL,
    WORDNET,
    GUESS
  }

  /**
   * What a Portuguese word means.
   *
   * @param english the sense's word, with whatever a prefix adds to it
   */
  public record Translation(String english, Concept concept, Source source) {}

  /** Only the usual senses. */
  public static final Words BUILT_IN = new Words(PortugueseWordnet.NONE);

  private static final Map<String, String> PREFIXES =
      Map.of("ex-", "former ", "vice-", "vice-", "anti-", "anti-", "pró-", "pro-", "pós-", "post-");

  /** A shorter word is too often like an English one by chance. */
  private static final int MIN_COGNATE = 6;

  private static final double COGNATE_BONUS = 3;

  private record Loaded(String stamp, SoftReference<Words> words) {}

  private static final Map<String, Loaded> LOADED = new HashMap<>();

  private final PortugueseWordnet wordnet;

  private Words(PortugueseWordnet wordnet) {
    this.wordnet = wordnet;
  }

  /** With the wordnet in a file, if one is named. It is read once, and again if it changes. */
  public static synchronized Words with(@Nullable String location) {
    if (location == null) {
      return BUILT_IN;
    }
    File file = new File(location);
    String stamp = file.length() + " " + file.lastModified();
    Loaded loaded = LOADED.get(location);
    Words words = loaded != null && loaded.stamp.equals(stamp) ? loaded.words.get() : null;
    if (words == null) {
      words = new Words(PortugueseWordnet.read(location));
      LOADED.put(location, new Loaded(stamp, new SoftReference<>(words)));
    }
    return words;
  }

  public boolean hasWordnet() {
    return !wordnet.isEmpty();
  }

  /** The senses of an English lemma, the usual ones first. */
  public static List<Sense> senses(PartOfSpeech partOfSpeech, String english) {
    return Stream.concat(
            UsualSenses.of(partOfSpeech).ofEnglish(english).stream()
                .flatMap(pairing -> pairing.sense().stream()),
            WordNet.senses(partOfSpeech, english).stream())
        .distinct()
        .toList();
  }

  /** Whether an English lemma is among the frequent words whose usual sense is listed. */
  public static boolean isUsual(PartOfSpeech partOfSpeech, String english) {
    return !UsualSenses.of(partOfSpeech).ofEnglish(english).isEmpty();
  }

  /** The translations of a Portuguese lemma, best first, all from the best source that has any. */
  public List<Translation> english(PartOfSpeech partOfSpeech, String lemma) {
    List<Translation> found = new ArrayList<>();
    for (UsualSenses.Pairing pairing : UsualSenses.of(partOfSpeech).ofPortuguese(lemma)) {
      pairing
          .sense()
          .ifPresent(s -> found.add(new Translation(pairing.english(), s.concept(), Source.USUAL)));
    }
    if (found.isEmpty()) {
      found.addAll(ranked(partOfSpeech, lemma));
    }
    return found.isEmpty() ? derived(partOfSpeech, lemma) : found;
  }

  /**
   * An English word scores for each concept that it shares with the lemma: more if it is often used
   * so, and less if the concept has many Portuguese words. Counts are damped, because a wordnet's
   * slips would otherwise let any frequent word win.
   */
  private List<Translation> ranked(PartOfSpeech partOfSpeech, String lemma) {
    List<Concept> concepts = wordnet.concepts(partOfSpeech, lemma);
    Set<String> cognates = concepts.isEmpty() ? Set.of() : Cognates.of(partOfSpeech, lemma);
    Map<Sense, Double> scores = new LinkedHashMap<>();
    Map<String, Double> totals = new HashMap<>();
    for (Concept concept : concepts) {
      List<Sense> members = WordNet.members(concept);
      for (int place = 0; place < members.size(); place++) {
        Sense sense = members.get(place);
        int rank = WordNet.senses(partOfSpeech, sense.word()).indexOf(sense);
        double score =
            Math.sqrt(sense.count() + 1.0 / (1 + place))
                / Math.sqrt(wordnet.words(concept).size() * (1.0 + Math.max(0, rank)))
                * (cognates.contains(sense.word().toLowerCase(Locale.ROOT)) ? COGNATE_BONUS : 1)
                * (sense.word().contains(" ") == lemma.contains(" ") ? 1 : 0.6)
                * (WordNet.isMarked(concept) ? 0.2 : 1);
        scores.put(sense, score);
        totals.merge(sense.word(), score, Double::sum);
      }
    }
    Map<String, Translation> best = new LinkedHashMap<>();
    scores.keySet().stream()
        .sorted(
            Comparator.<Sense>comparingDouble(sense -> -totals.getOrDefault(sense.word(), 0.0))
                .thenComparingDouble(sense -> -scores.getOrDefault(sense, 0.0)))
        .forEach(
            s ->
                best.putIfAbsent(s.word(), new Translation(s.word(), s.concept(), Source.WORDNET)));
    return List.copyOf(best.values());
  }

  /** For a word that no list has: from its prefix, its adjective, or an English word like it. */
  private List<Translation> derived(PartOfSpeech partOfSpeech, String lemma) {
    int hyphen = lemma.indexOf('-') + 1;
    String prefix = PREFIXES.get(lemma.substring(0, hyphen));
    if (prefix != null) {
      return english(partOfSpeech, lemma.substring(hyphen)).stream()
          .map(t -> new Translation(prefix + t.english, t.concept, t.source))
          .toList();
    }
    if (!hasWordnet()
        || lemma.length() < MIN_COGNATE
        || !lemma.chars().allMatch(Character::isLowerCase)) {
      return List.of();
    }
    List<String> spellings = new ArrayList<>();
    if (partOfSpeech == PartOfSpeech.ADVERB && lemma.endsWith("mente")) {
      for (Portuguese.Analysis stem : Portuguese.analyses(lemma.replaceFirst("mente$", ""))) {
        for (Translation adjective : english(PartOfSpeech.ADJECTIVE, stem.lemma())) {
          spellings.add(adjective.english + "ly");
          spellings.add(adjective.english + "ally");
          spellings.add(adjective.english.replaceFirst("y$", "ily").replaceFirst("le$", "ly"));
        }
      }
    }
    spellings.addAll(Cognates.of(partOfSpeech, lemma));
    return spellings.stream()
        .flatMap(spelling -> WordNet.senses(partOfSpeech, spelling).stream().limit(1))
        .limit(1)
        .map(sense -> new Translation(sense.word(), sense.concept(), Source.GUESS))
        .toList();
  }

  /** The English word for a concept: one whose usual sense it is, or else WordNet's first. */
  public static Optional<Sense> english(Concept concept) {
    List<Sense> members = WordNet.members(concept);
    return usual(members)
        .flatMap(UsualSenses.Pairing::sense)
        .or(() -> members.stream().findFirst());
  }

  /** The earliest pairing that has one of the senses. */
  private static Optional<UsualSenses.Pairing> usual(List<Sense> senses) {
    return senses.stream()
        .flatMap(
            sense ->
                UsualSenses.of(sense.concept().partOfSpeech()).ofEnglish(sense.word()).stream()
                    .filter(pairing -> pairing.sense().equals(Optional.of(sense))))
        .min(Comparator.comparingInt(UsualSenses.Pairing::place));
  }

  /** The Portuguese word for an English one in some sense: its usual one, or else the concept's. */
  public Optional<String> portuguese(Sense sense) {
    return usual(List.of(sense))
        .map(pairing -> pairing.portuguese().get(0))
        .or(() -> portuguese(sense.concept()));
  }

  /**
   * The Portuguese word for a concept. Failing its own, that of a sense of the same class that its
   * first English word has.
   */
  Optional<String> portuguese(Concept concept) {
    Set<String> classes = WordNet.classes(concept);
    Stream<Concept> near =
        WordNet.members(concept).stream()
            .limit(1)
            .filter(first -> !first.isCapitalized())
            .flatMap(first -> senses(concept.partOfSpeech(), first.word()).stream().limit(3))
            .map(Sense::concept)
            .filter(other -> WordNet.classes(other).equals(classes));
    return own(concept).or(() -> near.flatMap(other -> own(other).stream()).findFirst());
  }

  private Optional<String> own(Concept concept) {
    List<Sense> members = WordNet.members(concept);
    return usual(members)
        .map(pairing -> pairing.portuguese().get(0))
        .or(
            () ->
                wordnet.words(concept).stream()
                    .max(Comparator.comparingDouble(word -> fitness(word, concept, members)))
                    .map(word -> Portuguese.spellings(word).stream().findFirst().orElse(word)));
  }

  /** A good word is a real lemma, and translates back to the concept's first words. */
  private double fitness(String word, Concept concept, List<Sense> members) {
    PartOfSpeech partOfSpeech = concept.partOfSpeech();
    List<String> names = members.stream().map(Sense::word).toList();
    double fitness = Math.log(wordnet.concepts(partOfSpeech, word).size() + 1) / 2;
    String head = word.split(" ", -1)[0];
    if (Portuguese.analyses(head).stream()
        .noneMatch(a -> a.partOfSpeech() == partOfSpeech && a.lemma().equals(head))) {
      fitness -= 3;
    }
    if (partOfSpeech == PartOfSpeech.NOUN
        && Portuguese.analyses(head).stream()
            .anyMatch(a -> !a.lemma().equals(head) && wordnet.words(concept).contains(a.lemma()))) {
      fitness -= 3;
    }
    for (Translation back : english(partOfSpeech, word).stream().limit(1).toList()) {
      int place = names.indexOf(back.english);
      fitness += place < 0 ? 0 : (back.source == Source.USUAL ? 4.0 : 2.0) / (1 + place);
    }
    return fitness - (word.contains(" ") ? 1 : 0) - word.length() / 50.0;
  }
}
