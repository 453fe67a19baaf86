package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.Search;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.feature.FactorLabel;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.linear.AdaGrad;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.learning.internal.search.FreeNetwork;
import org.tandemnlp.learning.internal.search.Intersection;
import org.tandemnlp.learning.internal.search.PotentialCache;
import org.tandemnlp.learning.internal.search.Potentials;
import org.tandemnlp.learning.internal.search.Searches;

/**
 * Raises the summed probability of the derivations that give each example its meaning. The gradient
 * is what those derivations expect of each feature, less what all derivations do.
 */
final class Trainer {

  /** The steps that the weights need; far fewer where a tagger has already found the values. */
  private static final int STEPS = 4000;

  private static final int STEPS_AFTER_TAGGER = 800;

  private static final int LEAST_PASSES = 2;
  private static final int MOST_PASSES = 4;

  private static final double RATE = 0.1;
  private static final double DAMPING = 0.5;

  /** A factor whose two expectations differ by less than this is not worth a step. */
  private static final double FAINTEST = 0.01;

  private static final double FORCED_BEAM = Math.exp(-14);
  private static final double FREE_BEAM = Math.exp(-10);

  private final Set<TrainingInstance> derived = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Searches searches;
  private final Weights weights;
  private final PotentialCache cache;
  private final AdaGrad ascent;
  private final Earley right = new Earley();
  private final Earley free = new Earley();
  private final FreeNetwork network;
  private @Nullable Potentials last;

  /** Starts from some weights, and changes them in place. */
  Trainer(FreeNetwork network, Weights weights) {
    this.network = network;
    this.weights = weights;
    cache = PotentialCache.changing(weights, network.extractor());
    searches = Searches.of(network.extractor().settings());
    ascent = new AdaGrad(weights, RATE, DAMPING);
  }

  static int passes(int examples, RuleInventory rules) {
    int steps = rules.texts().isEmpty() ? STEPS : STEPS_AFTER_TAGGER;
    return Math.max(LEAST_PASSES, Math.min(MOST_PASSES, steps / examples));
  }

  Weights train(List<TrainingInstance> instances, int passes, long seed, Runnable tick) {
    List<TrainingInstance> order = new ArrayList<>(instances);

    Random random = new Random(seed);
    for (int pass = 0; pass < passes; pass++) {
      Collections.shuffle(order, random);
      for (TrainingInstance instance : order) {
        update(instance);
        tick.run();
      }
    }
    return weights;
  }

  /** The examples that have moved the weights. */
  Set<TrainingInstance> derived() {
    return derived;
  }

  /** An example that the rules cannot derive, or not within the work limit, moves no weight. */
  private void update(TrainingInstance instance) {
    Potentials potentials = new Potentials(cache, instance.context(), instance.axioms(), last);
    last = potentials;
    Intersection rivals = network.over(potentials, instance.rivals());
    Factors<FactorLabel> factors = potentials.factors();
    Forest wanted =
        parse(
            right,
            instance.forced().over(potentials),
            searches.narrow().withBeam(FORCED_BEAM),
            searches.narrow().withBeam(0));
    Forest offered =
        wanted == null
            ? null
            : parse(
                free,
                rivals,
                searches.narrow().withBeam(FREE_BEAM),
                searches.wary(),
                searches.wide());
    if (wanted == null || offered == null) {
      return;
    }
    derived.add(instance);
    double[] counts = new double[factors.size()];
    wanted.addExpectations(counts, 1);
    offered.addExpectations(counts, -1);
    for (int factor = 0; factor < counts.length; factor++) {
      if (Math.abs(counts[factor]) > FAINTEST && factors.hasLabel(factor)) {
        FactorLabel label = factors.label(factor);
        label.features(
            potentials.context(), factors.position(factor), ascent.times(counts[factor]));
      }
    }
    ascent.step();
  }

  /** The forest of the first search that finds one. */
  private static @Nullable Forest parse(
      Earley earley, Intersection intersection, Search... attempts) {
    try {
      for (Search search : attempts) {
        Forest forest = intersection.parse(earley, search);
        if (Searches.isUsable(forest)) {
          return forest;
        }
      }
      return null;
    } catch (WorkLimitException e) {
      return null;
    }
  }
}
