package org.tandemnlp.unl.internal.lingware;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.unl.internal.engine.Dictionary.Entry;
import org.tandemnlp.unl.internal.engine.Node;
import org.tandemnlp.words.internal.Concept;
import org.tandemnlp.words.internal.English;
import org.tandemnlp.words.internal.PartOfSpeech;
import org.tandemnlp.words.internal.Portuguese;
import org.tandemnlp.words.internal.Sense;
import org.tandemnlp.words.internal.WordNet;
import org.tandemnlp.words.internal.Words;

/**
 * Makes entries for the words that a dictionary lacks. A word gets the features of every template
 * whose headword is one of its classes.
 */
public record Imports(List<Entry> templates, Words words) {
  public static final Imports NONE = new Imports(List.of(), Words.BUILT_IN);

  /** The class whose templates are the readings of a word that nothing knows. */
  private static final String UNKNOWN = "unknown";

  private static final List<String> OWN_CLASSES =
      List.of(
          "noun",
          "verb",
          "adjective",
          "adverb",
          "name",
          "country",
          "masculine",
          "feminine",
          "either",
          "plural",
          UNKNOWN);

  /** The frequency of a word whose usual sense is listed. Written words have 100 by custom. */
  static final int USUAL = 50;

  private static final int MAX_FREQUENCY = 95;

  static void check(List<Entry> templates, String file) {
    for (Entry template : templates) {
      String name = template.word().headword();
      if (!Lingware.EXAMPLES.contains(template.language())) {
        throw InputException.in(
            file,
            "words can be imported for en or pt, and ["
                + name
                + "] is for "
                + template.language()
                + ".");
      }
      if (!OWN_CLASSES.contains(name) && !WordNet.CLASSES.contains(name)) {
        throw InputException.in(
            file,
            "there is no class [%s]. Use one of %s, %s."
                .formatted(
                    name, String.join(", ", OWN_CLASSES), String.join(", ", WordNet.CLASSES)));
      }
    }
  }

  /** Whether two entries have one headword and one part of speech. */
  static boolean isSameWord(Entry written, Entry imported) {
    return written.word().headword().equals(imported.word().headword())
        && Concept.parse(written.word().uw())
            .map(Concept::partOfSpeech)
            .equals(Concept.parse(imported.word().uw()).map(Concept::partOfSpeech));
  }

  boolean isEmpty() {
    return templates.isEmpty();
  }

  boolean isEnglish() {
    return templates.get(0).language().equals("en");
  }

  /** What to tell of words that are not found. */
  String advice() {
    return isEmpty() || isEnglish() || words.hasWordnet() ? "" : " A wordnet would add words.";
  }

  /** The features of each way to take an unknown word; none if it is not to be marked. */
  List<Node> unknown() {
    return templates.stream().map(Entry::word).filter(w -> w.headword().equals(UNKNOWN)).toList();
  }

  /** The entry for a meaning. In English it has the sense's own word. */
  Optional<Entry> saying(Sense sense) {
    if (isEmpty()) {
      return Optional.empty();
    }
    Optional<String> word = isEnglish() ? Optional.of(sense.word()) : words.portuguese(sense);
    return word.or(() -> Optional.of(sense.word()).filter(name -> isName(name, sense.concept())))
        .map(lemma -> entry(lemma, sense.concept(), 0));
  }

  /** Entries, each in its first sense, among whose forms the text may be. */
  List<Entry> spelt(String text, String lowered) {
    List<Entry> found = new ArrayList<>();
    if (!isEmpty() && isEnglish()) {
      addEnglish(text, found);
    } else if (!isEmpty()) {
      addPortuguese(text, lowered, found);
    }
    return found;
  }

  /** Most of WordNet's expressions, such as "the city", are better read word by word. */
  private void addEnglish(String text, List<Entry> found) {
    for (String stem : English.stems(text)) {
      for (PartOfSpeech partOfSpeech : PartOfSpeech.values()) {
        boolean usual = Words.isUsual(partOfSpeech, stem);
        List<Sense> senses =
            usual || !stem.contains(" ")
                ? Words.senses(partOfSpeech, stem).stream().filter(s -> !s.isCapitalized()).toList()
                : List.of();
        if (!senses.isEmpty()) {
          int count = senses.stream().mapToInt(Sense::count).sum();
          int frequency = (usual ? USUAL : 0) + (int) (7 * Math.log(1 + count));
          found.add(entry(stem, senses.get(0).concept(), Math.min(MAX_FREQUENCY, frequency)));
        }
      }
    }
    for (String lemma : List.of(text, text.replaceFirst("s$", ""))) {
      for (PartOfSpeech partOfSpeech : List.of(PartOfSpeech.NOUN, PartOfSpeech.ADJECTIVE)) {
        UniversalWords.proper(partOfSpeech, lemma)
            .ifPresent(sense -> found.add(entry(lemma, sense.concept(), USUAL)));
      }
    }
  }

  private void addPortuguese(String text, String lowered, List<Entry> found) {
    int end = (lowered + " ").indexOf(' ');
    for (PartOfSpeech partOfSpeech : PartOfSpeech.values()) {
      List<String> lemmas = new ArrayList<>();
      Portuguese.analyses(lowered.substring(0, end)).stream()
          .filter(analysis -> analysis.partOfSpeech() == partOfSpeech)
          .forEach(analysis -> lemmas.add(analysis.lemma() + lowered.substring(end)));
      lemmas.addAll(List.of(lowered, text));
      // The dictionary does not lead from every feminine, such as "médica", to its masculine.
      lemmas.add(lowered.replaceFirst("as?$", "o"));
      for (String lemma : lemmas.stream().distinct().toList()) {
        for (Words.Translation best :
            words.english(partOfSpeech, lemma).stream().limit(1).toList()) {
          boolean usual = best.source() == Words.Source.USUAL;
          boolean proper = Character.isUpperCase(lemma.charAt(0));
          if (proper ? UniversalWords.isProper(best.concept()) : usual || !lemma.contains(" ")) {
            found.add(
                entry(
                    lemma,
                    best.concept(),
                    usual ? USUAL + 20 : best.source() == Words.Source.WORDNET ? 25 : 0));
          }
        }
      }
    }
  }

  private static boolean isName(String lemma, Concept concept) {
    return concept.partOfSpeech() == PartOfSpeech.NOUN
        && Character.isUpperCase(lemma.charAt(0))
        && WordNet.classes(concept).contains("place");
  }

  private Entry entry(String lemma, Concept concept, int frequency) {
    Set<String> classes = classes(lemma, concept);
    Node word = new Node(lemma, concept.toString());
    for (Entry template : templates) {
      if (classes.contains(template.word().headword())) {
        template.word().features().forEach(word::add);
        word.inflections().addAll(template.word().inflections());
      }
    }
    return new Entry(word, List.of(), templates.get(0).language(), frequency, 0, null, null);
  }

  private Set<String> classes(String lemma, Concept concept) {
    Set<String> classes = new HashSet<>(WordNet.classes(concept));
    boolean name = isName(lemma, concept);
    classes.add(name ? "name" : concept.partOfSpeech().label());
    Set<String> broader = name ? WordNet.broader(concept) : Set.of();
    if (broader.containsAll(List.of("country", "administrative district"))
        && !broader.contains("city")) {
      classes.add("country");
    }
    if (!isEnglish() && concept.partOfSpeech() == PartOfSpeech.NOUN) {
      boolean animate = classes.contains("person") || classes.contains("animal");
      boolean feminine = Portuguese.isFeminine(lemma, classes.contains("person"));
      classes.add(feminine ? "feminine" : animate ? "either" : "masculine");
      if (Portuguese.isPlural(lemma)) {
        classes.add("plural");
      }
    }
    return classes;
  }
}
