package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.morphology.Reading;
import org.tandemnlp.words.internal.Gaps;

/** Translates one stretch of a sentence, or says why it cannot. */
final class Transfer {
  /** The most derivations that are verified: this many, and {@link #TRIES_EACH} for each wanted. */
  private static final int TRIES = 2000;

  private static final int TRIES_EACH = 20;

  private final Grammar grammar;
  private final List<Reading> readings = new ArrayList<>();
  private final Item.Span whole;
  private final int budget;

  /** There must be a reading. The budget is in steps of the chart. */
  Transfer(Grammar grammar, List<Reading> lattice, int budget) {
    this.grammar = grammar;
    this.budget = budget;
    readings.addAll(lattice);
    whole =
        new Item.Span(
            lattice.stream().mapToInt(Reading::from).min().orElseThrow(),
            lattice.stream().mapToInt(Reading::to).max().orElseThrow());
    for (String category : grammar.analyzer().silentCategories()) {
      for (int point = whole.from(); point <= whole.to(); point++) {
        readings.add(new Reading(point, point, 0, 0, "", category, "", Features.NONE, 1));
      }
    }
  }

  /** Up to so many alternatives; failing that, if partial, one with gaps or made of fragments. */
  Outcome best(int count, boolean partial) {
    Outcome unknown = unknownWords(grammar, readings);
    if (unknown != null && !partial) {
      return unknown;
    }
    readings.addAll(gapsAsNames());
    List<Anchored> trees = Anchored.select(grammar, readings);
    Chart chart = new Chart(grammar, trees, readings, new BitSet(), budget);
    Outcome outcome = whole(trees, chart, count, partial);
    if (!partial || (unknown == null && outcome.status() == Outcome.Status.OK)) {
      return outcome;
    }
    return new Outcome(
        Outcome.Status.PARTIAL,
        (unknown == null ? outcome : unknown).reason(),
        outcome.alternatives().isEmpty()
            ? List.of(new Fragments(grammar, chart, readings, whole).best())
            : outcome.alternatives());
  }

  /** A gap may stand where a name could, so that the phrase around it need not fall apart. */
  private List<Reading> gapsAsNames() {
    return readings.stream()
        .filter(r -> r.is(Reading.UNKNOWN) && grammar.analyzer().mayBeNominal(r.text()))
        .map(
            r ->
                new Reading(
                    r.from(),
                    r.to(),
                    r.begin(),
                    r.end(),
                    r.text(),
                    Reading.NAME,
                    Gaps.mark(r.text()),
                    Features.NONE,
                    1))
        .toList();
  }

  /** The failure that names the unknown words, if there are any. */
  static @Nullable Outcome unknownWords(Grammar grammar, List<Reading> readings) {
    List<String> unknown =
        readings.stream()
            .filter(r -> r.is(Reading.UNKNOWN))
            .map(r -> '"' + r.text() + '"')
            .distinct()
            .toList();
    boolean couldImport =
        !grammar.dictionary().imports().isEmpty() && !grammar.dictionary().words().hasWordnet();
    return unknown.isEmpty()
        ? null
        : Outcome.failure(
            Outcome.Status.UNKNOWN_WORD,
            "the dictionary lacks "
                + String.join(", ", unknown)
                + (couldImport ? ". Give a wordnet, add" : ". Add")
                + " an entry, or put a name in <…>");
  }

  /** Finding the clash to blame takes several more charts, which fragments can do without. */
  private Outcome whole(List<Anchored> trees, Chart chart, int count, boolean partial) {
    if (chart.isExhausted()) {
      return Outcome.failure(
          Outcome.Status.TOO_LONG,
          "parsing would take more than " + Chart.MAX_STEPS + " steps. Split the sentence");
    }
    Map<Item, Step.Start> goals = chart.goals(whole, grammar.starts());
    if (!goals.isEmpty()) {
      return new Derivations(grammar, goals).verify(count, TRIES + (long) TRIES_EACH * count);
    }
    return partial ? noParse(chart) : diagnose(trees, chart);
  }

  /** The packed source derivations, of which there must be one. */
  Forest forest() {
    Chart chart =
        new Chart(grammar, Anchored.select(grammar, readings), readings, new BitSet(), budget);
    return new Derivations(grammar, chart.goals(whole, grammar.starts())).forest;
  }

  /**
   * Most clashes in a chart are harmless. The one to blame is that whose feature, if ignored, lets
   * the best derivation through. Inflection is suspected first, and at last all of it together.
   */
  private Outcome diagnose(List<Anchored> trees, Chart chart) {
    BitSet inflection = new BitSet();
    for (int feature = 0; feature < grammar.features().size(); feature++) {
      String name = grammar.features().get(feature);
      inflection.set(
          feature, readings.stream().anyMatch(r -> r.features().values().containsKey(name)));
    }
    List<BitSet> suspects = new ArrayList<>();
    chart.clashed().stream()
        .boxed()
        .sorted(Comparator.comparing(feature -> !inflection.get(feature)))
        .forEach(
            feature -> {
              BitSet alone = new BitSet();
              alone.set(feature);
              suspects.add(alone);
            });
    suspects.add((int) chart.clashed().stream().filter(inflection::get).count(), inflection);
    int steps = chart.steps();
    for (int i = 0; i < suspects.size() && steps < budget / 2; i++) {
      Chart lenient = new Chart(grammar, trees, readings, suspects.get(i), (budget - steps) / 2);
      steps += lenient.steps();
      Map<Item, Step.Start> goals = lenient.goals(whole, grammar.starts());
      if (!goals.isEmpty()) {
        Clash clash = new Derivations(grammar, goals).sourceClash();
        if (clash != null && (!clash.silent() || suspects.get(i).intersects(inflection))) {
          return Outcome.failure(Outcome.Status.CLASH, clash.message());
        }
      }
    }
    return noParse(chart);
  }

  private Outcome noParse(Chart chart) {
    return Outcome.failure(Outcome.Status.NO_PARSE, "no tree covers the sentence" + stuckAt(chart));
  }

  private String stuckAt(Chart chart) {
    int reached =
        chart.phrases().stream()
            .map(phrase -> phrase.key.span())
            .filter(span -> span.from() == whole.from())
            .mapToInt(Item.Span::to)
            .max()
            .orElse(0);
    return readings.stream()
        .filter(
            reading ->
                reached > whole.from() && reading.from() == reached && reading.to() > reached)
        .findFirst()
        .map(
            reading -> "; the longest phrase from its start ends before \"" + reading.text() + "\"")
        .orElse("");
  }
}
