package org.tandemnlp.unl.internal.lingware;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.unl.internal.graph.Syntax.Mistake;

/**
 * What became of one sentence or graph.
 *
 * @param value null if there is no result
 * @param problem why there is none, or what it lacks; null if nothing is wrong
 */
public record Outcome(@Nullable String value, @Nullable String problem, @Nullable String trace) {
  /** Work on one sentence, which may tell of problems and of its steps. */
  interface Work {
    String run(Consumer<String> problems, @Nullable Consumer<String> trace);
  }

  /** A bad graph or a loop costs only its own sentence. */
  static Outcome of(boolean traced, Work work) {
    Set<String> problems = new LinkedHashSet<>();
    List<String> steps = new ArrayList<>();
    String value = null;
    try {
      value = work.run(problems::add, traced ? steps::add : null);
    } catch (InputException | Mistake e) {
      problems.clear();
      problems.add(String.valueOf(e.getMessage()));
    }
    return new Outcome(
        value,
        problems.isEmpty() ? null : String.join(" ", problems),
        traced ? String.join("\n", steps) : null);
  }
}
