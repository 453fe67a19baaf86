package org.tandemnlp.mrl.internal.variables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.variables.Formula.Application;
import org.tandemnlp.mrl.internal.variables.Formula.Constant;
import org.tandemnlp.mrl.internal.variables.Formula.Variable;

/**
 * What goes together in the examples: two places that hold one variable, or a place and the
 * operator in it. This stands in for a type checker. If no example has one variable in both {@code
 * state} and {@code river}, a meaning that does is suspect.
 */
final class VariableAgreement {
  /** How much a pair that no example has counts against a meaning. */
  private static final double STRICTNESS = 0.7;

  /** Two things that go together. */
  record Pair(String one, String other) implements Comparable<Pair> {
    private static final Comparator<Pair> ORDER =
        Comparator.comparing(Pair::one).thenComparing(Pair::other);

    static Pair unordered(String one, String other) {
      return one.compareTo(other) <= 0 ? new Pair(one, other) : new Pair(other, one);
    }

    @Override
    public int compareTo(Pair that) {
      return ORDER.compare(this, that);
    }
  }

  private final FusedBinders fusion;
  private final SortedMap<Pair, Integer> counts;
  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<String, Integer> partners = new HashMap<>();

  VariableAgreement(FusedBinders fusion, Map<Pair, Integer> counts) {
    this.fusion = fusion;
    this.counts = new TreeMap<>(counts);
    counts.forEach(
        (pair, count) ->
            Stream.of(pair.one(), pair.other())
                .distinct()
                .forEach(
                    side -> {
                      uses.merge(side, count, Integer::sum);
                      partners.merge(side, 1, Integer::sum);
                    }));
  }

  /** The formulas are {@link Binders#resolve resolved}. */
  static VariableAgreement learn(FusedBinders fusion, List<Formula> formulas) {
    Map<Pair, Integer> counts = new HashMap<>();
    for (Formula formula : formulas) {
      new Walk(fusion, formula).pairs.forEach(pair -> counts.merge(pair, 1, Integer::sum));
    }
    return new VariableAgreement(fusion, counts);
  }

  /** In how many examples each pair occurs. */
  SortedMap<Pair, Integer> counts() {
    return counts;
  }

  /** One if the examples have all the pairs of a formula, and less for each that they lack. */
  double of(Formula formula) {
    double chance = 1;
    for (Pair pair : new Walk(fusion, formula).pairs) {
      if (!counts.containsKey(pair)) {
        chance *= Math.max(novelty(pair.one()), novelty(pair.other()));
      }
    }
    return Math.max(1e-30, StrictMath.pow(chance, STRICTNESS));
  }

  /** The chance that a thing meets a new partner, much as Witten and Bell estimate it. */
  private double novelty(String side) {
    double kinds = 1 + partners.getOrDefault(side, 0);
    return kinds / (kinds + uses.getOrDefault(side, 0));
  }

  /** Collects the pairs of one formula. */
  private static final class Walk {
    private final FusedBinders fusion;
    private final Set<Pair> pairs = new TreeSet<>();
    private final Map<Integer, Set<String>> places = new HashMap<>();

    Walk(FusedBinders fusion, Formula formula) {
      this.fusion = fusion;
      visit(formula, "", false);
    }

    /** A binder that is fused with its parent takes its sense from there. */
    private void visit(Formula formula, String around, boolean fused) {
      if (!(formula instanceof Application node) || node.arguments().isEmpty()) {
        return;
      }
      if (!fused) {
        pairs.add(new Pair("in " + around, "is " + node.production().shape()));
      }
      for (int i = 0; i < node.arguments().size(); i++) {
        String position = node.slot(i).unordered() ? "" : " " + i + "/" + node.arguments().size();
        String place = (fused ? around + " " : "") + node.production().shape() + position;
        if (node.arguments().get(i) instanceof Variable variable) {
          note(variable.id(), place, values(node));
        } else {
          visit(node.arguments().get(i), place, fusion.keeps(node, i));
        }
      }
    }

    /** The place also counts with the values beside it, as in {@code is(A, city(rome))}. */
    private void note(int id, String place, List<String> values) {
      List<String> own = values.isEmpty() ? List.of(place) : List.of(place, place + " " + values);
      Set<String> earlier = places.computeIfAbsent(id, key -> new TreeSet<>());
      earlier.forEach(other -> own.forEach(one -> pairs.add(Pair.unordered(one, other))));
      earlier.addAll(own);
    }

    private static List<String> values(Application node) {
      List<String> kinds = new ArrayList<>();
      for (Formula argument : node.arguments()) {
        if (argument instanceof Constant constant) {
          kinds.add(constant.literal().type());
        } else if (argument instanceof Application value && value.occurrences().isEmpty()) {
          Production production = value.production();
          kinds.add(value.arguments().isEmpty() ? production.type() : production.shape());
        }
      }
      return kinds;
    }
  }
}
