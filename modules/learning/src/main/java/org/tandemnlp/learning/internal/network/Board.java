package org.tandemnlp.learning.internal.network;
import org.tandemnlp.learning.internal.template.Template.Automaton;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.template.Profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.learning.internal.feature.Score;
import org.tandemnlp.learning.internal.feature.Weights;
import org.tandemnlp.learning.internal.template.Label;
import org.tandemnlp.learning.internal.template.Label.Member;
import org.tandemnlp.learning.internal.template.Label.Move;
import org.tandemnlp.learning.internal.template.Label.Omission;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Label.Step;
import org.tandemnlp.learning.internal.template.Role;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Templates;

/**
 * The factors of one sentence under one set of weights. The free forest and the forest of the right
 * meaning are laid on the same board, so each score is worked out once.
 */
public final class Board implements Signature {
  /** No factor may be so heavy or light that a product of a sentence's factors leaves a double. */
  private static final double WILDEST = 60;

  private final Templates templates;
  private final Scene scene;
  private final Score score;
  private final Factors<Label> factors;
  private final List<Seed> seeds;
  private final int[] stepFactors;
  private final Map<Seed, Integer> seedFactors = new IdentityHashMap<>();
  private final List<Step> words = new ArrayList<>();
  private final double[] offsets;
 private final double[][] takings;

  public Board(Templates templates, Scene scene, List<Seed> seeds, Weights weights) {
    this.templates = templates;
    this.scene = scene;
    this.seeds = seeds;
    score = new Score(weights);
    factors = new Factors<>(scene.length(), this::weight);
    stepFactors = new int[templates.steps()];
    takings = new double[templates.profiles()][];
 offsets = new double[scene.length()];
    Arrays.fill(offsets, Double.NaN);
  }

  public Templates templates() {
    return templates;
  }

  public Scene scene() {
    return scene;
  }

  public Factors<Label> factors() {
    return factors;
  }

  List<Seed> seeds() {
    return seeds;
  }

  int factor(Step step) {
    if (stepFactors[step.index()] == 0) {
      stepFactors[step.index()] = factors.atEachPosition(step);
      if (step.move() == Move.WORD) {
        words.add(step);
      }
    }
    return stepFactors[step.index()];
  }

  /** Adds a seed to a network, and returns its rule. */
  int sow(Seed seed, Network network) {
    int rule = network.seededRule();
    network.seed(rule, seed.start(), seed.end(), seedFactors.computeIfAbsent(seed, factors::single));
    return rule;
  }

  /** Adds a template's rule to a network, with only its first state. */
  int begin(Template template, Network network) {
    Automaton automaton = template.automaton();
    int rule = network.rule(factor(automaton.begin()), factor(automaton.end()));
    if (!automaton.triggered().isEmpty()) { network.anchor(rule, scene.triggers(automaton.triggered())); }
    return rule;
  }

  private double weight(Label label, int position) {
    double sum;
    if (label instanceof Step step && step.move() == Move.WORD) {
      if (!step.test().passes(scene, position)) {
        return 0;
      }
      Profile taker = step.taker();
      sum = taker == null ? 0 : taking(taker)[position];
      sum += step.bonus() - offset(position);
      if (sum < -BARRIER) { return 0; }
      step.cue().features(scene, position, score);
      sum += score.take();
    } else {
      label.features(scene, position, score);
      sum = score.take();
      for (int i = 0; label instanceof Seed seed && i < seed.end() - seed.start(); i++) {
        sum -= offset(seed.start() + i);
      }
    }
    return Math.exp(Math.max(-WILDEST, Math.min(WILDEST, sum)));
  }

  static final double BARRIER = org.tandemnlp.learning.internal.feature.T.d("barrier", 100);

  /** What a fragment scores for each word, whichever of its steps takes it. */
  private double[] taking(Profile profile) {
    double[] scores = takings[profile.index()];
    if (scores == null) {
      scores = new double[scene.length()];
      for (int position = 0; position < scores.length; position++) {
        profile.takes(scene, position, score);
        scores[position] = score.take();
      }
      takings[profile.index()] = scores;
    }
    return scores;
  }

  /**
   * Every derivation takes every word once, so a word's scores can all be lowered by the same
   * amount. Lowering them by the highest keeps the sums of long sentences in range.
   */
  private double offset(int position) {
    if (Double.isNaN(offsets[position])) {
      double highest = 0;
      for (Step step : words) {
        Profile taker = step.taker();
        highest = Math.max(highest, taker == null ? 0 : taking(taker)[position]);
        if (step.bonus() > highest && step.test().passes(scene, position)) {
          highest = step.bonus();
        }
      }
      offsets[position] = highest;
    }
    return offsets[position];
  }

  /** Equal for derivations with the same fragments in the same roles, wherever their words lie. */
  @Override
  public long of(int factor, long left, long right) {
    if (!factors.hasLabel(factor)) {
      return left + right;
    }
    Label label = factors.label(factor);
    if (label instanceof Step step) {
      if (step.move() == Move.CALL) {
        return left + Signature.mix(right + step.salt());
      }
      return step.move() == Move.END ? Signature.mix(left + right + step.salt()) : left;
    }
    if (label instanceof Member member) {
      return placed(left, member.role());
    }
    if (label instanceof Omission omission) {
      long child = Signature.mix(omission.child().profile().name().hash());
      return Signature.mix(placed(child, omission.role()));
    }
    return ((Seed) label).template().text().hashCode();
  }

  private static long placed(long child, Role role) {
    return Signature.mix(child + role.name().hash());
  }
}
