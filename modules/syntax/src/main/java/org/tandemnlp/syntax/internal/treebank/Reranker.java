package org.tandemnlp.syntax.internal.treebank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.linear.AdaGrad;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.syntax.internal.tree.Scored;

/**
 * Learns to choose among the k best trees, with the features, weights and optimiser of the semantic
 * reranker. There one candidate is right; here trees are right by degrees, so the best of them must
 * beat each other one by a margin that grows with its errors.
 */
final class Reranker {
  private static final int PASSES = 3;
  private static final double RATE = 0.05;

  /**
   * For each wrong or missing bracket: by how much a tree must lose, and how much less it is
   * wanted.
   */
  private static final double MARGIN = 1.5;

  private static final double STRICTNESS = 0.7;

  /** The k best trees of a sentence from a grammar that never saw it, with each tree's errors. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Instance(KBestList kBest, int[] errors) {}

  private Reranker() {}

  static Weights learn(List<Instance> instances) {
    Weights weights = KBestList.neutral();
    Weights average = new Weights();
    AdaGrad ascent = new AdaGrad(weights, RATE, 1);
    List<Instance> order = new ArrayList<>(instances);
    Random random = new Random(0);

    for (int pass = 0; pass < PASSES; pass++) {
      Collections.shuffle(order, random);
      for (Instance instance : order) {
        double[] scores = instance.kBest.scores(weights);
        double[] wanted = shares(scores, instance.errors, -STRICTNESS);
        double[] lossAugmented = shares(scores, instance.errors, MARGIN);
        Arrays.setAll(wanted, tree -> wanted[tree] - lossAugmented[tree]);
        instance.kBest.climb(wanted, ascent);
        ascent.step();
      }
      average.addAll(weights, 1.0 / PASSES);
    }
    return average.pruned(0.003);
  }

  /** The trees in the reranker's order, each with its probability among them. */
  static List<Scored> rank(List<Scored> trees, KBestList kBest, Weights weights) {
    double[] shares = shares(kBest.scores(weights), new int[trees.size()], 0);
    return IntStream.range(0, shares.length)
        .mapToObj(i -> new Scored(trees.get(i).tree(), Math.log(shares[i])))
        .sorted(Comparator.comparingDouble(scored -> -scored.logProbability()))
        .toList();
  }

  private static double[] shares(double[] scores, int[] errors, double perError) {
    double[] shares = new double[scores.length];
    Arrays.setAll(shares, i -> scores[i] + perError * errors[i]);
    double top = Arrays.stream(shares).max().orElse(0);
    Arrays.setAll(shares, i -> Math.exp(shares[i] - top));
    double sum = Arrays.stream(shares).sum();
    Arrays.setAll(shares, i -> shares[i] / sum);
    return shares;
  }
}
