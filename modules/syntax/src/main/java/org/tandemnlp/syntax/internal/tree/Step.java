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
 * stack of runs of siblings. A step that joins and does not wrap leaves no node, which is how a
 * normal form is undone.
 *
 * @param word starts the new run, if it is not null
 * @param joins how many runs are taken from the stack into the new one
 * @param wraps the labels put over the new run, innermost first
 */
public record Step(@Nullable String word, int joins, List<String> wraps, double weight) {
  public static Factors<Step> factors() {
    return new Factors<>(0, (step, position) -> step.weight);
  }

  /**
   * The heaviest different trees of a forest.
   *
   * @param logScale turns the logarithm of a weight into that of a probability
   */
  public static List<Scored> best(Forest forest, Factors<Step> factors, int k, double logScale) {
    Map<Tree, Scored> trees = new LinkedHashMap<>();
    KBest derivations = new KBest(forest, Signature.DERIVATION);
    // In a lexicalised forest, derivations that differ only in their heads give one tree.
    for (int tries = 0; trees.size() < k && tries < 20 * k; tries++) {
      Derivation next = derivations.next().orElse(null);
      if (next == null) {
        break;
      }
      Tree tree = run(next, factors);
      trees.putIfAbsent(tree, new Scored(tree, Math.log(next.weight()) + logScale));
    }
    return List.copyOf(trees.values());
  }

  private static Tree run(Derivation derivation, Factors<Step> factors) {
    List<Tree> stack = new ArrayList<>();
    Ints starts = new Ints();
    for (int factor : derivation.factors()) {
      if (factors.hasLabel(factor)) {
        Step step = factors.label(factor);
        int start = stack.size();
        for (int i = 0; i < step.joins; i++) {
          start = starts.removeLast();
        }
        starts.add(start);
        if (step.word != null) {
          stack.add(Tree.word(step.word));
        }
        for (String label : step.wraps) {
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
