package org.tandemnlp.transfer.internal.parse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Derivation;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.KBest;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.transfer.internal.grammar.ElementaryTree;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.morphology.Generator;

/**
 * The source derivations of some phrases, which are transferred and verified in order of weight.
 */
final class Derivations {
  private final Grammar grammar;
  private final Factors<Step> factors = new Factors<>(0, (step, position) -> step.weight());
  final Forest forest = new Forest(factors);

  /** There must be a goal. */
  Derivations(Grammar grammar, Map<Item, Step.Start> goals) {
    this.grammar = grammar;
    Item.Packing packing = new Item.Packing(forest, factors);
    goals.keySet().forEach(packing::node);
    goals.forEach(
        (goal, step) -> forest.addEdge(factors.single(step), packing.node(goal), Forest.UNIT));
    forest.setGoal(forest.closeNode());
  }

  /** Up to so many alternatives, no two with the same words, from at most so many derivations. */
  Outcome verify(int count, long limit) {
    KBest derivations = new KBest(forest, Signature.DERIVATION);
    Map<String, Outcome.Alternative> found = new LinkedHashMap<>();
    Clash first = null;
    for (long tries = limit; tries > 0 && found.size() < count; tries--) {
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
            Generator.text(grammar.target(), derived.leaves()),
            text -> new Outcome.Alternative(derivation.weight(), source.derive(), derived));
      } else if (first == null) {
        first = target.clash();
      }
    }
    return found.isEmpty()
        ? Outcome.failure(Outcome.Status.CLASH, Objects.requireNonNull(first).message())
        : new Outcome(Outcome.Status.OK, "", List.copyOf(found.values()));
  }

  /** What clashes in the source half of the best one, where the chart ignored some features. */
  @Nullable Clash sourceClash() {
    Derivation best = forest.best();
    return source(best, tree(best)).clash();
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
    ElementaryTree start = start(steps(derivation)).start();
    if (start != null) {
      source.requireStart(start);
    }
    return source;
  }
}
