package org.tandemnlp.learning.internal.decode;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.grammar.Automaton;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.Nonterminal;
import org.tandemnlp.learning.internal.grammar.Shape;
import org.tandemnlp.learning.internal.search.Potentials;
import org.tandemnlp.mrl.internal.Term;

/**
 * Notices an action that the sentence plainly asks for and cannot complete. The grammar requires
 * each argument of a rule, so the search would settle for another action, or for none.
 */
final class MissingArguments {
  /** How sure the first pass must be of the action, and how little may speak for an argument. */
  private static final double SURE = 0.8;

  private static final double POSSIBLE = 0.05;

  private final FeatureExtractor extractor;
  private final List<CompiledRule> actions;

  MissingArguments(FeatureExtractor extractor) {
    this.extractor = extractor;
    actions =
        extractor.grammar().rules().stream()
            .filter(
                rule ->
                    rule.origin() == CompiledRule.Origin.OPEN
                        && rule.automaton().arguments().size() > 1
                        && !Fragments.atoms(rule.fragment()).isEmpty())
            .filter(
                rule ->
                    Fragments.isBare(rule.fragment())
                        && ((Term.Node) rule.fragment()).production().listSlot() < 0)
            .toList();
  }

  /**
   * The names of the missing arguments, as {@code take.frequency}. The best meaning may be null.
   */
  List<String> of(Potentials potentials, @Nullable Term best) {
    List<String> required = best == null ? List.of() : extractor.grammar().language().missing(best);
    SentenceContext context = potentials.context();
    if (!required.isEmpty() || !context.proposals().exist()) {
      return required;
    }
    List<String> present = best == null ? List.of() : Fragments.atoms(best);
    for (CompiledRule action : actions) {
      if (extractor.fragment(action).occurs(context) >= SURE && !present.contains(action.head())) {
        List<Automaton.Argument> arguments = action.automaton().arguments();
        List<String> missing =
            arguments.stream()
                .filter(argument -> !canFill(argument.nonterminal(), potentials, 0))
                .map(argument -> name(action, argument))
                .distinct()
                .toList();
        if (!missing.isEmpty()) {
          return missing;
        }
      }
    }
    return List.of();
  }

  private boolean canFill(Nonterminal nonterminal, Potentials potentials, int depth) {
    SentenceContext context = potentials.context();
    if (!nonterminal.omissions().isEmpty()
        || potentials.axioms().stream()
            .anyMatch(
                axiom -> axiom.rule().fills(nonterminal) && axiom.chance(context) >= POSSIBLE)) {
      return true;
    }
    for (int member : extractor.grammar().members(nonterminal)) {
      CompiledRule rule = extractor.grammar().rules().get(member);
      List<Shape> triggers = rule.automaton().needs().triggers();
      boolean said =
          extractor.fragment(rule).occurs(context) >= POSSIBLE
              && (triggers.isEmpty() || context.triggers(triggers)[0] < context.length());
      if (said
          && (depth > 0
              || rule.automaton().arguments().stream()
                  .allMatch(argument -> canFill(argument.nonterminal(), potentials, 1)))) {
        return true;
      }
    }
    return false;
  }

  /** An argument goes by its tag, if all that can fill it have one, and else by its type. */
  private String name(CompiledRule action, Automaton.Argument argument) {
    List<String> heads =
        IntStream.of(extractor.grammar().members(argument.nonterminal()))
            .mapToObj(extractor.grammar().rules()::get)
            .map(rule -> rule.automaton().arguments().isEmpty() ? "" : rule.head())
            .distinct()
            .toList();
    return action.head()
        + "."
        + (heads.size() == 1 && !heads.get(0).isEmpty()
            ? heads.get(0)
            : argument.nonterminal().type());
  }
}
