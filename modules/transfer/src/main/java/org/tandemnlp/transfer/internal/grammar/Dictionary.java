package org.tandemnlp.transfer.internal.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.morphology.Reading;
import org.tandemnlp.transfer.internal.morphology.Vocabulary;
import org.tandemnlp.words.internal.PartOfSpeech;
import org.tandemnlp.words.internal.WordNet;
import org.tandemnlp.words.internal.Words;

/** A grammar's written entries, and those that it imports for the lemmas that have none. */
public record Dictionary(Map<Entry.Word, List<Entry>> written, List<Import> imports, Words words)
    implements Vocabulary {
  /** The senses of an imported word that are tried, each this much less than the one before. */
  private static final int SENSES = 2;

  private static final double NEXT_SENSE = 0.2;

  private record Sense(Words.Translation translation, Import as, int rank) {}

  public List<Entry> entriesOf(Reading reading) {
    Entry.Word word = new Entry.Word(reading.category(), reading.lemma());
    List<Entry> own = written.get(word);
    if (own != null) {
      return own;
    }
    List<Entry> imported = senses(word).stream().map(sense -> entry(word, sense)).toList();
    return imported.isEmpty()
        ? written.getOrDefault(new Entry.Word(reading.category(), Entry.ANY), List.of())
        : imported;
  }

  @Override
  public Origin origin(String category, String lemma) {
    Entry.Word word = new Entry.Word(category, lemma);
    if (written.containsKey(word)) {
      return Origin.WRITTEN;
    }
    return senses(word).stream()
        .map(s -> s.translation.source() == Words.Source.USUAL ? Origin.USUAL : Origin.IMPORTED)
        .findFirst()
        .orElse(Origin.NONE);
  }

  private List<Sense> senses(Entry.Word word) {
    List<Import> lines =
        imports.stream().filter(i -> i.category().equals(word.category())).toList();
    List<Sense> senses = new ArrayList<>();
    for (PartOfSpeech partOfSpeech : PartOfSpeech.values()) {
      if (lines.stream().anyMatch(line -> partOfSpeech(line) == partOfSpeech)) {
        List<Words.Translation> translations = words.english(partOfSpeech, word.lemma());
        for (int rank = 0; rank < Math.min(SENSES, translations.size()); rank++) {
          Set<String> classes = classes(word, translations.get(rank));
          for (Import line : lines) {
            if (classes.contains(line.wordClass())) {
              senses.add(new Sense(translations.get(rank), line, rank));
            }
          }
        }
      }
    }
    return senses;
  }

  private static PartOfSpeech partOfSpeech(Import line) {
    return switch (line.wordClass()) {
      case "transitive", "intransitive", "ambitransitive", "weather" -> PartOfSpeech.VERB;
      case "adjective" -> PartOfSpeech.ADJECTIVE;
      case "adverb" -> PartOfSpeech.ADVERB;
      default -> PartOfSpeech.NOUN;
    };
  }

  /** A person's name is the same in English, whoever else has borne it. */
  private static Set<String> classes(Entry.Word word, Words.Translation translation) {
    Set<String> classes = new HashSet<>(WordNet.classes(translation.concept()));
    classes.add(translation.concept().partOfSpeech().label());
    if (!word.category().equals(Reading.NAME)) {
      return classes;
    }
    return classes.contains("place") && Character.isUpperCase(translation.english().charAt(0))
        ? Set.of(Import.PLACE_NAME)
        : Set.of();
  }

  private static Entry entry(Entry.Word word, Sense sense) {
    Words.Translation translation = sense.translation;
    double trust =
        switch (translation.source()) {
          case USUAL -> 0.9;
          case WORDNET -> 0.5;
          case GUESS -> 0.2;
        };
    double weight = trust * Math.pow(NEXT_SENSE, sense.rank);
    boolean verb = translation.concept().partOfSpeech() == PartOfSpeech.VERB;
    return new Entry(
        word,
        sense.as.features(),
        verb ? translation.english().replaceFirst(" ", "+ ") : translation.english(),
        Features.NONE,
        sense.as.pairs().stream().map(pair -> pair.times(weight)).toList());
  }
}
