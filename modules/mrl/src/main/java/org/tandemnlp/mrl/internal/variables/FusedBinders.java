package org.tandemnlp.mrl.internal.variables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.mrl.internal.variables.Formula.Application;

/**
 * Which binders stay in one production with their parent, since no word could stand for them.
 *
 * @param places those that always hold the same binder, as that of {@code exists} holds a lambda
 */
record FusedBinders(Binders binders, Set<String> places) {
  static FusedBinders infer(Binders binders, List<Formula> formulas) {
    Map<String, Set<String>> fillers = new HashMap<>();
    for (Formula formula : formulas) {
      for (Formula part : formula.parts()) {
        for (int i = 0; part instanceof Application node && i < node.arguments().size(); i++) {
          Formula argument = node.arguments().get(i);
          boolean binds = !node.slot(i).list() && !binders.boundBy(argument).isEmpty();
          fillers
              .computeIfAbsent(node.place(i), place -> new HashSet<>())
              .add(binds ? ((Application) argument).production().shape() : "");
        }
      }
    }
    fillers.values().removeIf(shapes -> shapes.size() > 1 || shapes.contains(""));
    return new FusedBinders(binders, Set.copyOf(fillers.keySet()));
  }

  boolean keeps(Application parent, int argument) {
    return places.contains(parent.place(argument))
        && !binders.boundBy(parent.arguments().get(argument)).isEmpty();
  }
}
