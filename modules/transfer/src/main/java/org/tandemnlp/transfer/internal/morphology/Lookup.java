package org.tandemnlp.transfer.internal.morphology;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.morphology.Analyzer.Listed;
import org.tandemnlp.transfer.internal.morphology.Morphology.Parsed;
import org.tandemnlp.transfer.internal.morphology.Vocabulary.Origin;

/** Finds the words and expressions of the dictionary along the arcs of one sentence. */
final class Lookup {
  /** The weight of an imported word that is spelt like a function word, as "para" (stops) is. */
  private static final double HOMOGRAPH = 0.003;

  /** That of one that is spelt like any other written word. */
  private static final double BESIDE_WRITTEN = 0.6;

  /** That of a listed name without its capital, which may be a word, as "rio" is. */
  private static final double LOWER_CASE_NAME = 0.2;

  /** The most words in an imported expression. */
  private static final int MAX_WORDS = 4;

  private final Analyzer analyzer;
  private final Vocabulary vocabulary;
  private final List<Arc> arcs;

  Lookup(Analyzer analyzer, Vocabulary vocabulary, List<Arc> arcs) {
    this.analyzer = analyzer;
    this.vocabulary = vocabulary;
    this.arcs = arcs;
  }

  /** The readings of the written entries that start with an arc. */
  List<Reading> written(Arc arc) {
    Set<Listed> candidates = new LinkedHashSet<>(analyzer.startingWith(arc.word()));
    for (Parsed parsed : arc.parses()) {
      analyzer.startingWith(parsed.lemma()).stream()
          .filter(l -> l.open() == 0)
          .forEach(candidates::add);
    }
    List<Reading> found = new ArrayList<>();
    for (Listed listed : candidates) {
      match(
          listed,
          List.of(arc),
          new Parsed(listed.category(), listed.lemma(), listed.features(), 1),
          found);
    }
    return found;
  }

  private void match(Listed listed, List<Arc> path, Parsed known, List<Reading> found) {
    int word = path.size() - 1;
    Arc arc = path.get(word);
    List<Parsed> ways = new ArrayList<>();
    if (word == listed.open()) {
      for (Parsed parsed : arc.parses()) {
        if (parsed.category().equals(listed.category())
            && parsed.lemma().equals(listed.words().get(word))) {
          ways.add(new Parsed(known.category(), known.lemma(), parsed.features(), parsed.weight()));
        }
      }
    } else if (analyzer.spells(arc.word(), listed.words().get(word)) || agrees(arc, listed, word)) {
      ways.add(known);
    }
    for (Parsed way : ways) {
      if (path.size() == listed.words().size()) {
        boolean lowered =
            listed.category().equals(Reading.NAME)
                && !path.get(0).token().isCapitalized()
                && arcs.get(0).token().isCapitalized();
        found.add(reading(path, way).times(lowered && path.size() == 1 ? LOWER_CASE_NAME : 1));
      } else {
        longer(path).forEach(next -> match(listed, next, way, found));
      }
    }
  }

  /**
   * The word after the head inflects with it if the head's category is not its own: an adjective.
   */
  private static boolean agrees(Arc arc, Listed listed, int word) {
    return listed.open() >= 0
        && word == listed.open() + 1
        && arc.parses().stream()
            .anyMatch(p -> p.lemma().equals(listed.words().get(word)) && arc.word().endsWith("s"));
  }

  private List<List<Arc>> longer(List<Arc> path) {
    List<List<Arc>> paths = new ArrayList<>();
    for (Arc arc : arcs) {
      if (arc.from() == path.get(path.size() - 1).to()) {
        List<Arc> next = new ArrayList<>(path);
        next.add(arc);
        paths.add(next);
      }
    }
    return paths;
  }

  /** The readings of the imported words that start with an arc, given the written ones. */
  List<Reading> imported(Arc arc, List<Reading> written) {
    Set<String> open =
        analyzer.morphology.tags().stream().map(Tag::category).collect(Collectors.toSet());
    Set<Features> taken = new HashSet<>();
    boolean functionWord = arcs.stream().anyMatch(a -> a.from() == arc.from() && a.to() < arc.to());
    for (Reading reading : written) {
      if (reading.to() == arc.to()) {
        taken.add(kind(reading.category(), reading.features()));
        boolean inflects =
            open.contains(reading.category()) && !reading.features().values().isEmpty();
        functionWord |= !inflects && !reading.is(Reading.NAME) && !reading.is("");
      }
    }
    double weight = functionWord ? HOMOGRAPH : taken.isEmpty() ? 1 : BESIDE_WRITTEN;
    List<Reading> found = new ArrayList<>();
    for (Parsed parsed : arc.parses()) {
      if (isImported(parsed.category(), parsed.lemma())
          && !(functionWord && arc.word().length() < 4)
          && isFirstOfItsKind(parsed, taken)) {
        found.add(reading(List.of(arc), parsed).times(weight));
      }
      expressions(List.of(arc), parsed, found);
    }
    return found;
  }

  /** Of two lemmas that a form fits in the very same way, the first is meant. */
  private static boolean isFirstOfItsKind(Parsed parsed, Set<Features> taken) {
    return taken.add(kind(parsed.category(), parsed.features()));
  }

  private static Features kind(String category, Features features) {
    return features.overriddenBy(Features.parse("category=" + category));
  }

  private void expressions(List<Arc> path, Parsed head, List<Reading> found) {
    for (List<Arc> next : path.size() < MAX_WORDS ? longer(path) : List.<List<Arc>>of()) {
      String lemma = head.lemma() + " " + Token.lower(next.get(path.size()).word());
      Parsed whole = new Parsed(head.category(), lemma, head.features(), head.weight());
      if (isImported(head.category(), lemma)) {
        found.add(reading(next, whole));
      }
      expressions(next, whole, found);
    }
  }

  private boolean isImported(String category, String lemma) {
    Origin origin = vocabulary.origin(category, lemma);
    return origin == Origin.USUAL || origin == Origin.IMPORTED;
  }

  private static Reading reading(List<Arc> path, Parsed parsed) {
    Arc first = path.get(0);
    Arc last = path.get(path.size() - 1);
    return new Reading(
        first.from(),
        last.to(),
        first.token().begin(),
        last.token().end(),
        path.stream().map(Arc::word).collect(Collectors.joining(" ")),
        parsed.category(),
        parsed.lemma(),
        parsed.features(),
        parsed.weight());
  }
}
