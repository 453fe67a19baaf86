package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tandemnlp.chart.internal.Derivation;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.KBest;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.morphology.Generator;
import org.tandemnlp.transfer.internal.morphology.Reading;

/** Analyses one sentence, transfers its derivations in order of weight, and verifies each. */
public final class Transfer {
  /** The most derivations that are verified: this many, and {@link #TRIES_EACH} for each wanted. */
  private static final int TRIES = 2000;

  private static final int TRIES_EACH = 20;

  private final Grammar grammar;
  private final List<Reading> readings = new ArrayList<>();
  private final int last;
  private final Factors<Step> factors = new Factors<>(0, (step, position) -> step.weight());

  public Transfer(Grammar grammar, List<Reading> lattice) {
    this.grammar = grammar;
    readings.addAll(lattice);
    readings.removeIf(reading -> reading.category().equals(Reading.END));
    last = readings.stream().mapToInt(Reading::to).max().orElse(0);
    for (String category : grammar.analyzer().silentCategories()) {
      for (int point = 0; point <= last; point++) {
        readings.add(new Reading(point, point, 0, 0, "", category, "", Features.NONE, 1));
      }
    }
  }

  /** Up to so many alternatives, no two with the same words. */
  public Outcome best(int count) {
    if (last == 0) {
      return Outcome.EMPTY;
    }
    List<String> unknown =
        readings.stream()
            .filter(r -> r.category().equals(Reading.UNKNOWN))
            .map(r -> '"' + r.text() + '"')
            .distinct()
            .toList();
    if (!unknown.isEmpty()) {
      return Outcome.failure(
          Outcome.Status.UNKNOWN_WORD,
          "the dictionary lacks "
              + String.join(", ", unknown)
              + ". Add an entry, or put a name in <…>");
    }
    List<Anchored> trees = Anchored.select(grammar, readings);
    Chart chart = new Chart(grammar, trees, readings, new BitSet());
    if (chart.isExhausted()) {
      return Outcome.failure(
          Outcome.Status.TOO_LONG,
          "parsing would take more than " + Chart.MAX_STEPS + " steps. Split the sentence");
    }
    Forest forest = chart.forest(last, factors);
    return forest.isEmpty() ? diagnose(trees, chart) : verify(forest, count);
  }

  /** The packed source derivations. */
  Forest forest() {
    return new Chart(grammar, Anchored.select(grammar, readings), readings, new BitSet())
        .forest(last, factors);
  }

  private Outcome verify(Forest forest, int count) {
    KBest derivations = new KBest(forest, Signature.DERIVATION);
    Map<String, Outcome.Alternative> found = new LinkedHashMap<>();
    Clash first = null;
    for (long tries = TRIES + (long) TRIES_EACH * count;
        tries > 0 && found.size() < count;
        tries--) {
      Derivation derivation = derivations.next().orElse(null);
      if (derivation == null) {
        break;
      }
      DerivationTree tree = tree(derivation);
      Half source = source(derivation, tree);
      Half target = new Half(grammar, tree, false);
      target.inheritFrom(source);
      if (target.clash() == null) {
        DerivedTree derived = target.derive();
        found.computeIfAbsent(
            Generator.text(Generator.forms(grammar.target(), derived.leaves()), "", ""),
            text -> new Outcome.Alternative(derivation.weight(), source.derive(), derived));
      } else if (first == null) {
        first = target.clash();
      }
    }
    return found.isEmpty()
        ? Outcome.failure(Outcome.Status.CLASH, Objects.requireNonNull(first).message())
        : new Outcome(Outcome.Status.OK, "", List.copyOf(found.values()));
  }

  private List<Step> steps(Derivation derivation) {
    return Arrays.stream(derivation.factors())
        .filter(factors::hasLabel)
        .mapToObj(factors::label)
        .toList();
  }

  private static Step.Start start(List<Step> steps) {
    return (Step.Start) steps.get(steps.size() - 1);
  }

  private DerivationTree tree(Derivation derivation) {
    List<Step> steps = steps(derivation);
    return new DerivationTree(start(steps).root(), steps);
  }

  private Half source(Derivation derivation, DerivationTree tree) {
    Half source = new Half(grammar, tree, true);
    source.requireStart(start(steps(derivation)).start());
    return source;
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
    for (int i = 0; i < suspects.size() && steps < Chart.MAX_STEPS; i++) {
      Chart lenient = new Chart(grammar, trees, readings, suspects.get(i));
      steps += lenient.steps();
      Forest forest = lenient.forest(last, factors);
      if (!forest.isEmpty()) {
        Derivation best = forest.best();
        Clash clash = source(best, tree(best)).clash();
        if (clash != null && (!clash.silent() || suspects.get(i).intersects(inflection))) {
          return Outcome.failure(Outcome.Status.CLASH, clash.message());
        }
      }
    }
    return Outcome.failure(Outcome.Status.NO_PARSE, "no tree covers the sentence" + stuckAt(chart));
  }

  private String stuckAt(Chart chart) {
    int reached =
        chart.phrases().stream()
            .map(phrase -> phrase.key.span())
            .filter(span -> span.from() == 0)
            .mapToInt(Item.Span::to)
            .max()
            .orElse(0);
    return readings.stream()
        .filter(reading -> reached > 0 && reading.from() == reached && reading.to() > reached)
        .findFirst()
        .map(
            reading -> "; the longest phrase from its start ends before \"" + reading.text() + "\"")
        .orElse("");
  }
}
