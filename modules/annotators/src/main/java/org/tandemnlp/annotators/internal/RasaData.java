package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.tandemnlp.annotators.internal.text.Spelling;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.mrl.internal.json.JsonValue;

/**
 * The training data of a Rasa project, gathered from all its files, since a synonym in one applies
 * to the examples of another. The examples become calls, and the rest a lexicon.
 */
final class RasaData {
  /** What the examples show of one entity. Values are in lower case. */
  private record Uses(Set<String> keys, Set<String> values) {}

  private final List<RasaExample> examples = new ArrayList<>();

  /** The value of each phrase that is listed as a synonym. */
  private final Map<String, String> synonyms = new LinkedHashMap<>();

  /** The value of each phrase in lower case, those that examples give included. */
  private final Map<String, String> values = new HashMap<>();

  private final Map<String, Set<String>> lookups = new LinkedHashMap<>();
  private final Faults notes = new Faults();
  private boolean hasRegex;

  void add(RasaExample example) {
    if (Spelling.isPunctuation(example.sentence().replace(" ", ""))) {
      warn(example.source() + ":" + example.line() + ": passed over, as it has no words.");
      return;
    }
    examples.add(example);
    for (RasaExample.Entity entity : example.entities()) {
      if (!entity.value().isEmpty() && !entity.value().equals(entity.words())) {
        values.putIfAbsent(lower(entity.words()), entity.value());
      }
    }
  }

  void addSynonym(String phrase, String value) {
    synonyms.put(phrase, Typography.plain(value));
    values.put(lower(phrase), Typography.plain(value));
  }

  void addLookup(String table, String phrase) {
    if (!Typography.trim(phrase).isEmpty()) {
      lookups.computeIfAbsent(table, name -> new LinkedHashSet<>()).add(Typography.plain(phrase));
    }
  }

  void noteRegex() {
    hasRegex = true;
  }

  void warn(String warning) {
    notes.add(warning);
  }

  /** How much has been gathered. */
  int size() {
    return examples.size() + synonyms.size() + lookups.size();
  }

  /** Numbered from 1. */
  List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (RasaExample example : examples) {
      pairs.add(
          new Pair(
              Integer.toString(pairs.size() + 1),
              example.sentence(),
              example.meaning(this::valueOf),
              null,
              example.source(),
              example.line()));
    }
    return pairs;
  }

  private String valueOf(RasaExample.Entity entity) {
    // The older JSON gives every entity a value, which is mostly just its words.
    return entity.value().isEmpty() || entity.value().equals(entity.words())
        ? valueOf(entity.words())
        : entity.value();
  }

  private String valueOf(String phrase) {
    return values.getOrDefault(lower(phrase), phrase);
  }

  /** Each synonym and each row of a lookup table, under every key of its entity. */
  Lexicon names(Consumer<String> warnings) {
    Map<String, Uses> entities = new TreeMap<>();
    for (RasaExample example : examples) {
      for (RasaExample.Entity entity : example.entities()) {
        Uses uses =
            entities.computeIfAbsent(
                entity.type(), type -> new Uses(new LinkedHashSet<>(), new HashSet<>()));
        uses.keys.add(entity.key());
        uses.values.add(lower(valueOf(entity)));
      }
    }
    List<Lexicon.Entry> entries = new ArrayList<>();
    List<String> unused = new ArrayList<>();
    lookups.forEach(
        (table, phrases) ->
            entityOf(table, phrases, entities)
                .ifPresentOrElse(
                    uses -> phrases.forEach(phrase -> addName(phrase, uses, entries)),
                    () -> unused.add(table)));
    synonyms.forEach(
        (phrase, value) -> {
          List<Uses> owners =
              entities.values().stream()
                  .filter(uses -> uses.values.contains(lower(value)))
                  .toList();
          for (Uses uses : owners) {
            addName(phrase, uses, entries);
            addName(value, uses, entries);
          }
          if (owners.isEmpty() && !unused.contains(value)) {
            unused.add(value);
          }
        });
    notes.messages().forEach(warnings);
    if (!unused.isEmpty()) {
      warnings.accept(
          "Passed over the synonyms and lookup tables that no entity of the examples uses: "
              + Faults.brief(String.join(", ", unused)));
    }
    if (hasRegex) {
      warnings.accept("Passed over Rasa's regular expressions.");
    }
    return new Lexicon(entries);
  }

  /** The entity of a table's name, or else the one whose examples have most of its rows. */
  private Optional<Uses> entityOf(String table, Set<String> phrases, Map<String, Uses> entities) {
    ToLongFunction<Uses> shared =
        uses -> phrases.stream().filter(p -> uses.values.contains(lower(valueOf(p)))).count();
    return Optional.ofNullable(entities.get(table))
        .or(
            () ->
                entities.values().stream()
                    .filter(uses -> shared.applyAsLong(uses) > 0)
                    .max(Comparator.comparingLong(shared)));
  }

  private void addName(String phrase, Uses uses, List<Lexicon.Entry> entries) {
    String value = valueOf(phrase);
    uses.values.add(lower(value));
    if (!phrase.isEmpty()) {
      uses.keys.forEach(key -> entries.add(new Lexicon.Entry(phrase, JsonValue.quote(value), key)));
    }
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
