package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.morphology.Generator;
import org.tandemnlp.transfer.internal.morphology.Reading;
import org.tandemnlp.transfer.internal.parse.Outcome.Alternative;

/**
 * Translates a sentence stretch by stretch, between its colons, semicolons, dashes and brackets.
 */
public final class Stretches {
  private final Grammar grammar;
  private final List<Reading> words = new ArrayList<>();
  private final List<Reading> breaks = new ArrayList<>();
  private final List<Reading> quotes = new ArrayList<>();

  public Stretches(Grammar grammar, List<Reading> lattice) {
    this.grammar = grammar;
    for (Reading reading : lattice) {
      switch (reading.category()) {
        case Reading.END -> {}
        case Reading.BREAK -> breaks.add(reading);
        case Reading.OPENING, Reading.CLOSING -> quotes.add(reading);
        default -> words.add(reading);
      }
    }
    breaks.sort(Comparator.comparingInt(Reading::from));
  }

  /** Up to so many alternatives. If partial, a stretch that has none is made of fragments. */
  public Outcome translate(int count, boolean partial) {
    Outcome unknown = Transfer.unknownWords(grammar, words);
    if (words.isEmpty() || (unknown != null && !partial)) {
      return unknown == null ? Outcome.EMPTY : unknown;
    }
    Outcome worst = unknown;
    List<Alternative> found = List.of();
    int from = 0;
    for (int i = 0; i <= breaks.size(); i++) {
      int to = i < breaks.size() ? breaks.get(i).from() : Integer.MAX_VALUE;
      List<Reading> stretch = between(from, to);
      if (!stretch.isEmpty()) {
        // The stretches share the steps, so that a sentence of many costs no more than one.
        int budget = (int) Math.ceil((double) Chart.MAX_STEPS * stretch.size() / words.size());
        Outcome outcome = new Transfer(grammar, stretch, budget).best(count, partial);
        if (outcome.alternatives().isEmpty()) {
          return outcome;
        }
        worst = worst == null && outcome.status() != Outcome.Status.OK ? outcome : worst;
        found = joined(found, outcome.alternatives(), count);
      }
      if (i < breaks.size()) {
        found = joined(found, List.of(mark(breaks.get(i))), count);
        from = breaks.get(i).to();
      }
    }
    return new Outcome(
        worst == null ? Outcome.Status.OK : Outcome.Status.PARTIAL,
        worst == null ? "" : worst.reason(),
        found.stream().map(new Quotes(quotes)::restore).toList());
  }

  private List<Reading> between(int from, int to) {
    return words.stream().filter(word -> word.from() >= from && word.to() <= to).toList();
  }

  private Alternative mark(Reading mark) {
    boolean capital =
        words.stream()
            .anyMatch(
                w ->
                    w.from() == mark.to()
                        && Generator.startsWithCapital(w.text())
                        && !w.is(Reading.NAME));
    return Alternative.of(
        mark, mark.text(), capital ? Features.parse(Generator.CAPITAL + "=+") : Features.NONE);
  }

  /** The heaviest of the ways to go on from one of the first with one of the second. */
  private static List<Alternative> joined(
      List<Alternative> first, List<Alternative> second, int count) {
    if (first.isEmpty()) {
      return second;
    }
    // With both lists in order, the pair of ranks i and j has i times j others before it.
    List<List<Alternative>> pairs = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      for (int j = 0; j < Math.min(second.size(), count / (i + 1)); j++) {
        pairs.add(List.of(first.get(i), second.get(j)));
      }
    }
    return pairs.stream()
        .sorted(Comparator.comparingDouble(pair -> -pair.get(0).weight() * pair.get(1).weight()))
        .limit(count)
        .map(Alternative::row)
        .toList();
  }
}
