package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.feature.FactorLabel;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.FragmentFeatures;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.grammar.Automaton;
import org.tandemnlp.learning.internal.grammar.Candidate;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.DerivationNode;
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

  private static final double UNLIKELY = 0.2;
  private static final double POSSIBLE = 0.05;

  /** A word that says a constant in its only example gives it a chance of one half. */
  private static final double SAID = 0.4;

  private final FeatureExtractor extractor;
  private final Set<CompiledRule> actions;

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
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * The names of the missing arguments, as {@code take.frequency}. The best meaning may be null.
   */
  List<String> of(Potentials potentials, @Nullable Candidate candidate) {
    Term best = candidate == null ? null : candidate.term();
    List<String> required = best == null ? List.of() : extractor.grammar().language().missing(best);
    SentenceContext context = potentials.context();
    if (!required.isEmpty() || !context.proposals().exist()) {
      return required;
    }
    List<String> invented = candidate == null ? List.of() : invented(candidate.root(), context);
    if (!invented.isEmpty()) {
      return invented;
    }
    List<String> present = best == null ? List.of() : Fragments.atoms(best);
    for (CompiledRule action : actions) {
      if (isAskedFor(action, context) && !present.contains(action.head())) {
        BitSet taken = new BitSet();
        List<String> missing = new ArrayList<>();
        for (Automaton.Argument argument : action.automaton().arguments()) {
          if (!canFill(argument.nonterminal(), potentials, taken, 0)) {
            missing.add(name(action, argument));
          }
        }
        if (!missing.isEmpty()) {
          return missing.stream().distinct().toList();
        }
      }
    }
    return List.of();
  }

  /**
   * The arguments of the main action that the search filled with a constant for which nothing
   * speaks. Deeper down, rare constants are too often right for that to be told.
   */
  private List<String> invented(DerivationNode node, SentenceContext context) {
    if (node.arguments().size() == 1) {
      return invented(node.arguments().get(0), context);
    }
    List<String> invented = new ArrayList<>();
    for (DerivationNode child :
        actions.contains(node.rule()) ? node.arguments() : List.<DerivationNode>of()) {
      if (isInvented(child, context)) {
        node.rule().automaton().arguments().stream()
            .filter(argument -> holds(argument, child))
            .forEach(argument -> invented.add(name(node.rule(), argument)));
      }
    }
    return invented;
  }

  private static boolean holds(Automaton.Argument argument, DerivationNode child) {
    return child.span().isEmpty()
        ? argument.nonterminal().omissions().contains(child.rule())
        : argument.hole() == child.hole();
  }

  /**
   * Whether a node is a constant, perhaps under a tag, that took no word, or only words which mean
   * other things.
   */
  private boolean isInvented(DerivationNode node, SentenceContext context) {
    if (node.rule().origin() == CompiledRule.Origin.DEFAULT) {
      // A constant with a word of its own only looked unsaid to the aligner.
      List<Term> parts = Fragments.parts(node.rule().fragment());
      FragmentFeatures unsaid = extractor.fragment(node.rule());
      return unsaid.occurs(context) < UNLIKELY
          && unsaid.expected(context) < SAID
          && extractor.cooccurrences().hasOwnWord(Fragments.shape(parts.get(parts.size() - 1)));
    }
    if (node.rule().origin() != CompiledRule.Origin.OPEN || node.arguments().size() > 1) {
      return false;
    }
    if (!node.arguments().isEmpty()) {
      return isInvented(node.arguments().get(0), context);
    }
    FragmentFeatures constant = extractor.fragment(node.rule());
    return constant.expected(context) < SAID
        && constant.occurs(context) < SURE
        && node.words().stream()
            .map(context::word)
            .noneMatch(word -> word.isNew() || word.looksLike(constant));
  }

  /**
   * The first pass also goes by the arguments, so a word that nearly always says the action counts
   * too.
   */
  private boolean isAskedFor(CompiledRule action, SentenceContext context) {
    FragmentFeatures fragment = extractor.fragment(action);
    return fragment.occurs(context) >= SURE
        || (fragment.occurs(context) >= POSSIBLE && fragment.expected(context) >= SURE);
  }

  /** A value serves one argument, and its words are then taken. */
  private boolean canFill(Nonterminal nonterminal, Potentials potentials, BitSet taken, int depth) {
    SentenceContext context = potentials.context();
    for (FactorLabel.Axiom axiom : potentials.axioms()) {
      Span span = axiom.span();
      if (axiom.rule().fills(nonterminal)
          && axiom.chance(context) >= POSSIBLE
          && !taken.get(span.start())) {
        taken.set(span.start());
        return true;
      }
    }
    if (!nonterminal.omissions().isEmpty()) {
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
                  .allMatch(
                      argument -> canFill(argument.nonterminal(), potentials, new BitSet(), 1)))) {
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
