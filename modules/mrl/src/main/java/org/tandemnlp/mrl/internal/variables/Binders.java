package org.tandemnlp.mrl.internal.variables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.tandemnlp.mrl.internal.variables.Formula.Application;
import org.tandemnlp.mrl.internal.variables.Formula.Variable;

/**
 * The places that bind a variable, as the examples show them. No operator is known beforehand.
 *
 * <p>A place binds if its variable usually recurs in the other arguments, is seldom bound already,
 * and is hardly ever free elsewhere in the meaning. So {@code lambda} binds, while Prolog's {@code
 * largest(B, …)}, whose variable also stands beside it, does not.
 *
 * @param reused whether the examples give one name to several variables
 * @param closed whether they bind all their variables, but for slips
 */
record Binders(Set<String> places, boolean reused, boolean closed) {
  /** One slip in this many uses does not count against a binder. */
  private static final int SLIPS = 50;

  /** Free variables are slips if there are this many examples that bind several for each. */
  private static final int CLOSED = 4;

  private Binders(Set<String> places) {
    this(places, false, false);
  }

  /** What speaks for and against a place. */
  private static final class Evidence {
    int uses;
    int recurs;
    int hides;
    int escapes;

    boolean seldomRecurs() {
      return 2 * recurs <= uses;
    }

    boolean oftenEscapes() {
      return SLIPS * escapes > uses;
    }

    boolean oftenHides() {
      return 2 * hides >= uses;
    }
  }

  /** The formulas are as {@link FormulaReader} gives them. */
  static Binders infer(List<Formula> formulas) {
    Map<String, Evidence> first = new Binders(Set.of()).weigh(formulas);
    first.values().removeIf(Evidence::seldomRecurs);
    Set<String> places = new HashSet<>(first.keySet());
    // With each place that goes, more variables are free, which can count against others.
    for (boolean changed = true; changed; ) {
      Map<String, Evidence> found = new Binders(places).weigh(formulas);
      found.keySet().retainAll(places);
      changed =
          found.values().removeIf(Evidence::oftenEscapes)
              || found.values().removeIf(Evidence::oftenHides);
      places.retainAll(found.keySet());
    }
    Binders binders = new Binders(places);
    boolean reused = formulas.stream().anyMatch(f -> count(binders.resolve(f)) > count(f));
    long open = formulas.stream().filter(f -> binders.hasFree(f, 0)).count();
    long nested =
        formulas.stream()
            .filter(f -> !binders.hasFree(f, 0) && count(binders.resolve(f)) > 1)
            .count();
    return new Binders(places, reused, CLOSED * open <= nested);
  }

  /** Whether a variable is free, other than the first few, which a parent supplies. */
  boolean hasFree(Formula formula, int shared) {
    return resolve(formula).occurrences().stream().anyMatch(id -> id >= shared);
  }

  private static long count(Formula formula) {
    return formula.occurrences().stream().distinct().count();
  }

  private Map<String, Evidence> weigh(List<Formula> formulas) {
    Map<String, Evidence> found = new HashMap<>();
    for (Formula formula : formulas) {
      weigh(formula, Set.of(), Set.copyOf(resolve(formula).occurrences()), found);
    }
    return found;
  }

  private void weigh(
      Formula formula, Set<Integer> bound, Set<Integer> free, Map<String, Evidence> found) {
    if (!(formula instanceof Application node)) {
      return;
    }
    for (int i = 0; i < node.arguments().size(); i++) {
      if (node.arguments().get(i) instanceof Variable variable && !node.slot(i).unordered()) {
        Evidence evidence = found.computeIfAbsent(node.place(i), place -> new Evidence());
        boolean recurs =
            node.arguments().stream()
                .anyMatch(a -> a instanceof Application && a.occurrences().contains(variable.id()));
        evidence.uses++;
        evidence.recurs += recurs ? 1 : 0;
        evidence.hides += bound.contains(variable.id()) ? 1 : 0;
        evidence.escapes += free.contains(variable.id()) ? 1 : 0;
      }
    }
    Set<Integer> within = new HashSet<>(bound);
    within.addAll(boundBy(node));
    node.arguments().forEach(argument -> weigh(argument, within, free, found));
  }

  List<Integer> boundBy(Formula formula) {
    List<Integer> ids = new ArrayList<>();
    for (int i = 0; formula instanceof Application node && i < node.arguments().size(); i++) {
      if (node.arguments().get(i) instanceof Variable variable && places.contains(node.place(i))) {
        ids.add(variable.id());
      }
    }
    return ids;
  }

  /** Gives each bound variable a negative number of its own. Free ones keep theirs. */
  Formula resolve(Formula formula) {
    return resolve(formula, Map.of(), new AtomicInteger());
  }

  private Formula resolve(Formula formula, Map<Integer, Integer> scope, AtomicInteger last) {
    if (!(formula instanceof Application node)) {
      return formula.renumber(id -> scope.getOrDefault(id, id));
    }
    Map<Integer, Integer> within = new HashMap<>(scope);
    boundBy(node).forEach(id -> within.put(id, last.decrementAndGet()));
    return node.map(i -> resolve(node.arguments().get(i), within, last));
  }
}
