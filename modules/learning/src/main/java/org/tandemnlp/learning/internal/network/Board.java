package org.tandemnlp.learning.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.learning.internal.feature.Score;
import org.tandemnlp.learning.internal.template.Cue;
import org.tandemnlp.learning.internal.template.Label;
import org.tandemnlp.learning.internal.template.Label.Move;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Label.Step;
import org.tandemnlp.learning.internal.template.Profile;
import org.tandemnlp.learning.internal.template.Role;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Templates;
import org.tandemnlp.learning.internal.template.Token;

/**
 * The factors of one sentence under one set of weights. The free forest and the forest of the right
 * meaning are laid on the same board, so each score is worked out once.
 */
public final class Board {
  /** No score may be so high or low that a product of a sentence's factors leaves a double. */
  private static final double WILDEST = 40;

  private static final int SIDES = Cue.Side.values().length;

  private final Scorer scorer;
  private final Scene scene;
  private final List<Seed> seeds;
  private final Score score;
  private final Factors<Label> factors;
  private final int[] stepFactors;
  private final int[] seedFactors;

  /** By position, from one before the first word. */
  private final float[][] tables;

  private final double[] expectations;
  private final List<Profile> takers = new ArrayList<>();
  private final boolean[] isTaker;
  private final List<Step> boosted = new ArrayList<>();
  private final double[] scales;

  /**
   * Makes a board.
   *
   * @param spent a board that is no longer needed, whose arrays this one may take
   */
  public Board(Scorer scorer, Scene scene, List<Seed> seeds, @Nullable Board spent) {
    this.scorer = scorer;
    this.scene = scene;
    this.seeds = seeds;
    score = new Score(scorer.weights());
    factors = new Factors<>(scene.length(), this::weight, spent == null ? null : spent.factors);
    stepFactors = new int[templates().steps()];
    tables = new float[scene.length() + 2][];
    Arrays.setAll(tables, i -> scorer.table(scene.token(i - 1)));
    expectations = new double[templates().profiles()];
    seedFactors = new int[seeds.size()];
    isTaker = new boolean[expectations.length];
    scales = new double[scene.length()];
  }

  public Templates templates() {
    return scorer.templates();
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

  /** Notes a template that may take words, before any word is weighed. */
  void admit(Template template) {
    Profile profile = template.automaton().begin().profile();
    if (profile != null && !isTaker[profile.index()]) {
      isTaker[profile.index()] = true;
      takers.add(profile);
    }
    if (template.origin() == Template.Origin.OWN) {
      template.automaton().arcs().stream()
          .map(Template.Arc::step)
          .filter(step -> step.boost() > 1)
          .forEach(boosted::add);
    }
  }

  int stepFactor(int step) {
    if (stepFactors[step] == 0) {
      stepFactors[step] = factors(templates().step(step));
    }
    return stepFactors[step];
  }

  private int factors(Step step) {
    int first = factors.atEachPosition(step);
    Label.Test test = step.test();
    Profile profile = step.profile();
    if (test != null && profile != null) {
      int[] triggers = scene.triggers(profile);
      for (int position = 0; position < scene.length(); position++) {
        if (!test.passes(triggers, position)) {
          factors.forbid(first + position);
        }
      }
    }
    return first;
  }

  int seedFactor(int seed) {
    if (seedFactors[seed] == 0) {
      seedFactors[seed] = factors.single(seeds.get(seed));
    }
    return seedFactors[seed];
  }

  /** The weight of a rule in a role. */
  float price(Role role, Template rule) {
    role.takes(rule, scene, score);
    return take();
  }

  /** A role's table of prices, by member; null if none is kept. */
  float @Nullable [] prices(Role role) {
    return scorer.table(role);
  }

  private double weight(Label label, int position) {
    if (label instanceof Step step) {
      return weight(step, position);
    }

    label.features(scene, position, score);
    double weight = take();
    for (int i = 0; label instanceof Seed seed && i < seed.end() - seed.start(); i++) {
      weight *= scale(seed.start() + i);
    }
    return weight;
  }

  /** The same as the step's features would give, put together from the words' tables. */
  private double weight(Step step, int position) {
    Profile profile = step.profile();
    double weight = 1;
    if (step.move() == Move.WORD) {
      weight = step.boost() * scale(position) * (profile == null ? 1 : taking(profile, position));
    } else if (profile != null) {
      weight = expectation(profile);
    }
    Cue cue = step.cue();
    int first = expectations.length + cue.index();
    for (int back = cue.reach(position); back >= 0; back--) {
      float[] table = tables[position + 1 - back];
      int entry = first + Math.min(back, SIDES - 1);
      if (table[entry] == 0) {
        cue.features(scene.token(position - back), Cue.side(back), score);
        table[entry] = take();
      }
      weight *= table[entry];
    }
    return weight;
  }

  private double taking(Profile profile, int position) {
    float[] table = tables[position + 1];
    if (table[profile.index()] == 0) {
      profile.takes(scene.token(position), score);
      table[profile.index()] = take();
    }
    return table[profile.index()];
  }

  private double expectation(Profile profile) {
    if (expectations[profile.index()] == 0) {
      profile.begins(scene, score);
      expectations[profile.index()] = take();
    }
    return expectations[profile.index()];
  }

  private float take() {
    double sum = score.take();
    return sum == 0 ? 1 : (float) Math.exp(Math.max(-WILDEST, Math.min(WILDEST, sum)));
  }

  /**
   * Every derivation takes every word once, so all weights of a word can be scaled alike. Bringing
   * the highest down to one keeps the sums of long sentences in range. Only the fragments that a
   * word may say are asked, as the others give it little.
   */
  private double scale(int position) {
    if (scales[position] == 0) {
      double highest = 1;
      Token token = scene.token(position);
      for (int i = 0; i < takers.size(); i++) {
        double weight = token.triggers(takers.get(i)) ? taking(takers.get(i), position) : 0;
        highest = weight > highest ? weight : highest;
      }
      for (Step step : boosted) {
        Profile profile = step.profile();
        if (step.stems().contains(scene.stem(position))) {
          highest =
              Math.max(highest, step.boost() * (profile == null ? 1 : taking(profile, position)));
        }
      }
      scales[position] = 1 / highest;
    }
    return scales[position];
  }
}
