package org.tandemnlp.mrl.internal.antlr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ways in which an alternative of a left-recursive rule ends in that rule, though ANTLR
 * does not count it as a prefix or an infix operator: {@code 'if' e 'then' e ('else' e)?}, or
 * {@code lambda} with {@code lambda : 'fn' e}. Such a tail takes in every operator that follows it.
 */
final class OpenTails {
  /** Past this many steps for one alternative, its remaining tails count as closed. */
  private static final int MOST_STEPS = 500;

  /** Some ways to write an alternative, which are all open or all closed. */
  record Way(List<Ebnf> parts, boolean open) {}

  private final Map<String, List<Ebnf.Alternative>> rules;
  private final Set<String> nullable;
  private final String rule;
  private final Set<String> mayEnd;
  private final Set<String> entered = new HashSet<>();
  private int steps;

  OpenTails(String rule, Map<String, List<Ebnf.Alternative>> rules, Set<String> nullable) {
    this.rule = rule;
    this.rules = rules;
    this.nullable = nullable;
    mayEnd = Ebnf.fixpoint(rules, this::mayEnd);
  }

  private boolean mayEnd(Ebnf part, Set<String> known) {
    if (part instanceof Ebnf.Sequence sequence) {
      for (int i = sequence.parts().size() - 1; i >= 0; i--) {
        if (mayEnd(sequence.parts().get(i), known)) {
          return true;
        }
        if (!Ebnf.isNullable(sequence.parts().get(i), nullable)) {
          break;
        }
      }
      return false;
    }
    if (part instanceof Ebnf.Choice choice) {
      return choice.choices().stream().anyMatch(one -> mayEnd(one, known));
    }
    if (part instanceof Ebnf.Loop loop) {
      return mayEnd(loop.body(), known);
    }
    return rule.equals(Ebnf.ruleOf(part)) || known.contains(Ebnf.ruleOf(part));
  }

  List<Way> of(List<Ebnf> alternative) {
    steps = 0;
    return split(alternative);
  }

  /** Parts whose ways all agree stay as they are written. */
  private List<Way> split(List<Ebnf> parts) {
    if (++steps > MOST_STEPS || !mayEnd(new Ebnf.Sequence(parts), mayEnd)) {
      return List.of(new Way(parts, false));
    }
    Ebnf last = parts.get(parts.size() - 1);
    String named = Ebnf.ruleOf(last);
    if (rule.equals(named)) {
      return List.of(new Way(parts, true));
    }
    // To write out a recursive rule would never end, or would lose its own precedence.
    if (named != null && (isLeftRecursive(named) || !entered.add(named))) {
      return List.of(new Way(parts, false));
    }
    List<Ebnf> before = parts.subList(0, parts.size() - 1);
    List<Way> ways = new ArrayList<>();
    if (last instanceof Ebnf.Loop loop) {
      ways.addAll(splitLoop(before, loop));
    } else {
      writtenOut(last).forEach(ending -> ways.addAll(split(Ebnf.concat(before, ending))));
    }
    entered.remove(named);
    return ways.stream().map(Way::open).distinct().count() == 1
        ? List.of(new Way(parts, ways.get(0).open))
        : ways;
  }

  private List<Way> splitLoop(List<Ebnf> before, Ebnf.Loop loop) {
    List<Way> ways = new ArrayList<>(loop.optional() ? split(before) : List.of());
    List<Way> bodies = split(List.of(loop.body()));
    for (Way body : bodies) {
      List<Ebnf> ending =
          bodies.size() == 1
              ? List.of(new Ebnf.Loop(loop.body(), false))
              : Ebnf.concat(List.of(new Ebnf.Loop(loop.body(), true)), body.parts);
      ways.add(new Way(Ebnf.concat(before, ending), body.open));
    }
    return ways;
  }

  private List<List<Ebnf>> writtenOut(Ebnf part) {
    if (part instanceof Ebnf.Sequence sequence) {
      return List.of(sequence.parts());
    }
    if (part instanceof Ebnf.Choice choice) {
      return choice.choices().stream().map(List::<Ebnf>of).toList();
    }
    return alternativesOf(Ebnf.ruleOf(part)).stream().map(Ebnf.Alternative::parts).toList();
  }

  private boolean isLeftRecursive(String name) {
    return alternativesOf(name).stream()
        .anyMatch(one -> !one.parts().isEmpty() && name.equals(Ebnf.ruleOf(one.parts().get(0))));
  }

  private List<Ebnf.Alternative> alternativesOf(@Nullable String name) {
    return Objects.requireNonNull(rules.get(name));
  }
}
