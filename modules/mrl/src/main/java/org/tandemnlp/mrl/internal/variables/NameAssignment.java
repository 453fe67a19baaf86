package org.tandemnlp.mrl.internal.variables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.tandemnlp.mrl.internal.grammar.ContextFreeLanguage;
import org.tandemnlp.mrl.internal.variables.Formula.Application;
import org.tandemnlp.mrl.internal.variables.Formula.Variable;

/** Names the variables of formulas, so that none is captured and the grammar takes each name. */
final class NameAssignment {
  private record Place(String type, String token) {}

  private final ContextFreeLanguage base;
  private final List<String> pool;
  private final Binders binders;
  private final Map<Place, Boolean> accepted = new ConcurrentHashMap<>();

  NameAssignment(ContextFreeLanguage base, VariableNames names, Binders binders) {
    this.base = base;
    this.binders = binders;
    pool = names.pool();
  }

  /** The names by number. A variable for which no name is left is not among them. */
  Map<Integer, String> names(Formula formula, int shared) {
    Map<Integer, String> names = new HashMap<>();
    for (int id = 0; id < Math.min(shared, pool.size()); id++) {
      names.put(id, pool.get(id));
    }
    name(formula, formula.parts(), names, new HashSet<>(names.values()));
    return names;
  }

  private void name(
      Formula formula, List<Formula> all, Map<Integer, String> names, Set<String> taken) {
    List<Integer> bound = binders.boundBy(formula);
    for (int id : formula instanceof Application ? bound : formula.occurrences()) {
      if (!names.containsKey(id)) {
        pool.stream()
            .filter(name -> !taken.contains(name) && fits(name, id, all))
            .findFirst()
            .ifPresent(
                name -> {
                  names.put(id, name);
                  taken.add(name);
                });
      }
    }
    formula.arguments().forEach(argument -> name(argument, all, names, taken));
    if (binders.reused()) {
      bound.forEach(id -> taken.remove(names.get(id)));
    }
  }

  private boolean fits(String name, int id, List<Formula> all) {
    return all.stream()
        .allMatch(
            part ->
                !(part instanceof Variable variable)
                    || variable.id() != id
                    || accepted.computeIfAbsent(
                        new Place(variable.type(), name + variable.suffix()),
                        place -> base.contains(place.token(), place.type())));
  }
}
