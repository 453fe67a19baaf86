package org.tandemnlp.syntax.internal.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Derivation;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.chart.internal.KBest;
import org.tandemnlp.chart.internal.Signature;

/**
 * What one factor of a forest does toward a tree. Read tails first, a derivation is a program for a
 * stack of runs of siblings. An action that joins and does not wrap leaves no node, which is how a
 * normal form is undone.
 *
 * @param word starts the new run, if it is not null
 * @param joins how many runs are taken from the stack into the new one
 * @param wraps the labels put over the new run, innermost first
 */
public record StackAction(@Nullable String word, int joins, List<String> wraps, double weight) {
  /** Starts a run with a word. */
  public static StackAction shift(String word, List<String> wraps, double weight) {
    return new StackAction(word, 0, wraps, weight);
  }

  /** Joins the topmost runs into one. */
  public static StackAction reduce(int joins, List<String> wraps, double weight) {
    return new StackAction(null, joins, wraps, weight);
  }

  public static StackAction unary(List<String> wraps, double weight) {
    return reduce(1, wraps, weight);
  }

  public static StackAction binary(List<String> wraps, double weight) {
    return reduce(2, wraps, weight);
  }

  public static Factors<StackAction> factors() {
    return new Factors<>(0, (action, position) -> action.weight);
  }

  /**
   * The heaviest different trees of a forest.
   *
   * @param logScale turns the logarithm of a weight into that of a probability
   */
  public static List<Scored> best(
      Forest forest, Factors<StackAction> factors, int k, double logScale) {
    // By their text, since a record's own equality needs a deep stack for a deep tree.
    Map<String, Scored> trees = new LinkedHashMap<>();
    KBest derivations = new KBest(forest, Signature.DERIVATION);
    // In a lexicalised forest, derivations that differ only in their heads give one tree.
    for (int tries = 0; trees.size() < k && tries < 20L * k; tries++) {
      Derivation next = derivations.next().orElse(null);
      if (next == null) {
        break;
      }
      Tree tree = run(next, factors);
      trees.putIfAbsent(tree.toString(), new Scored(tree, Math.log(next.weight()) + logScale));
    }
    return List.copyOf(trees.values());
  }

  private static Tree run(Derivation derivation, Factors<StackAction> factors) {
    List<Tree> stack = new ArrayList<>();
    Ints starts = new Ints();
    for (int factor : derivation.factors()) {
      if (factors.hasLabel(factor)) {
        StackAction action = factors.label(factor);
        int start = stack.size();
        for (int i = 0; i < action.joins; i++) {
          start = starts.removeLast();
        }
        starts.add(start);
        if (action.word != null) {
          stack.add(Tree.word(action.word));
        }
        for (String label : action.wraps) {
          List<Tree> run = stack.subList(start, stack.size());
          Tree phrase = Tree.phrase(label, run);
          run.clear();
          stack.add(phrase);
        }
      }
    }
    return stack.get(0);
  }
}
