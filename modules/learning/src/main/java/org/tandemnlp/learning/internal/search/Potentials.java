package org.tandemnlp.learning.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.learning.internal.feature.ContextFeatures;
import org.tandemnlp.learning.internal.feature.FactorLabel;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.feature.FactorLabel.Transition;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.FragmentFeatures;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.feature.WordType;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Nonterminal;
import org.tandemnlp.learning.internal.grammar.Step;
import org.tandemnlp.learning.internal.grammar.Step.Move;
import org.tandemnlp.learning.internal.linear.Score;

/**
 * The factors of one sentence under one set of weights. The free forest and the forest of the right
 * meaning are laid on the same potentials, so each score is worked out once.
 */
public final class Potentials {
  /** No score may be so high or low that a product of a sentence's factors leaves a double. */
  private static final double WILDEST = 40;

  /** Multiplies the weight of each word of a user's rule, by more than learned weights come to. */
  private static final double OWN_BOOST = 1e11;

  private static final int SIDES = ContextFeatures.Side.values().length;

  private final PotentialCache cache;
  private final SentenceContext context;
  private final List<Axiom> axioms;
  private final Score score;
  private final Factors<FactorLabel> factors;
  private final int[] stepFactors;
  private final int[] axiomFactors;

  /** By position, from one before the first word. */
  private final float[][] tables;

  private final double[] expectations;
  private final List<FragmentFeatures> takers = new ArrayList<>();
  private final boolean[] isTaker;
  private final List<Transition> boosted = new ArrayList<>();
  private final double[] scales;
  private final double[] outsides;

  /**
   * Makes a potentials.
   *
   * @param spent a potentials that is no longer needed, whose arrays this one may take
   */
  public Potentials(
      PotentialCache cache,
      SentenceContext context,
      List<Axiom> axioms,
      @Nullable Potentials spent) {
    this.cache = cache;
    this.context = context;
    this.axioms = axioms;
    score = new Score(cache.weights());
    factors = new Factors<>(context.length(), this::weight, spent == null ? null : spent.factors);
    stepFactors = new int[grammar().steps().size()];
    tables = new float[context.length() + 2][];
    Arrays.setAll(tables, i -> cache.table(context.word(i - 1)));
    expectations = new double[grammar().shapes().size()];
    axiomFactors = new int[axioms.size()];
    isTaker = new boolean[expectations.length];
    scales = new double[context.length()];
    outsides = new double[context.length()];
  }

  public FeatureExtractor extractor() {
    return cache.extractor();
  }

  private CompiledGrammar grammar() {
    return extractor().grammar();
  }

  public SentenceContext context() {
    return context;
  }

  public Factors<FactorLabel> factors() {
    return factors;
  }

  public List<Axiom> axioms() {
    return axioms;
  }

  /** Notes a rule that may take words, before any word is weighed. */
  void admit(CompiledRule rule) {
    FragmentFeatures fragment = extractor().transition(rule.automaton().begin().index()).fragment();
    if (fragment != null && !isTaker[fragment.index()]) {
      isTaker[fragment.index()] = true;
      takers.add(fragment);
    }
    if (rule.origin() == CompiledRule.Origin.OWN) {
      rule.automaton().arcs().stream()
          .map(arc -> extractor().transition(arc.step().index()))
          .filter(Potentials::isBoosted)
          .forEach(boosted::add);
    }
  }

  private static boolean isBoosted(Transition transition) {
    return transition.step().action() instanceof Step.LexicalWord word && word.own();
  }

  int stepFactor(int step) {
    if (stepFactors[step] == 0) {
      stepFactors[step] = factors(extractor().transition(step));
    }
    return stepFactors[step];
  }

  private int factors(Transition step) {
    int first = factors.atEachPosition(step);

    FragmentFeatures fragment = step.fragment();
    if (step.step().action() instanceof Step.Gap gap && fragment != null) {
      int[] triggers = context.triggers(fragment);
      for (int position = 0; position < context.length(); position++) {
        if (!gap.filter().passes(triggers, position)) {
          factors.forbid(first + position);
        }
      }
    }
    return first;
  }

  int axiomFactor(int axiom) {
    if (axiomFactors[axiom] == 0) {
      axiomFactors[axiom] = factors.single(axioms.get(axiom));
    }
    return axiomFactors[axiom];
  }

  /** The weight of a rule in a nonterminal. */
  float attachment(Nonterminal nonterminal, CompiledRule rule) {
    extractor().attachment(nonterminal).takes(rule, context, score);
    return take();
  }

  /** A nonterminal's table of attachments, by member; null if none is kept. */
  float @Nullable [] attachments(Nonterminal nonterminal) {
    return cache.table(nonterminal);
  }

  private double weight(FactorLabel label, int position) {
    if (label instanceof Transition step) {
      return weight(step, position);
    }

    label.features(context, position, score);
    double weight = take();
    for (int i = 0;
        label instanceof Axiom axiom && i < axiom.span().end() - axiom.span().start();
        i++) {
      weight *= scale(axiom.span().start() + i);
    }
    return weight;
  }

  /** The same as the step's features would give, put together from the words' tables. */
  private double weight(Transition step, int position) {
    FragmentFeatures fragment = step.fragment();
    double weight = 1;
    if (step.move() == Move.WORD) {
      weight =
          (isBoosted(step) ? OWN_BOOST : 1)
              * scale(position)
              * (fragment == null ? 1 : taking(fragment, position) * outside(position));
    } else if (fragment != null) {
      weight = expectation(fragment);
    }
    ContextFeatures around = step.around();
    int first = expectations.length + around.index();
    for (int back = around.reach(position); back >= 0; back--) {
      float[] table = tables[position + 1 - back];
      int entry = first + Math.min(back, SIDES - 1);
      if (table[entry] == 0) {
        around.features(context.word(position - back), ContextFeatures.side(back), score);
        table[entry] = take();
      }
      weight *= table[entry];
    }
    return weight;
  }

  private double taking(FragmentFeatures fragment, int position) {
    float[] table = tables[position + 1];
    if (table[fragment.index()] == 0) {
      fragment.takes(context.word(position), score);
      table[fragment.index()] = take();
    }
    return table[fragment.index()];
  }

  private double outside(int position) {
    if (outsides[position] == 0) {
      context.outsideText(position, score);
      outsides[position] = take();
    }
    return outsides[position];
  }

  private double expectation(FragmentFeatures fragment) {
    if (expectations[fragment.index()] == 0) {
      fragment.begins(context, score);
      expectations[fragment.index()] = take();
    }
    return expectations[fragment.index()];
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
      WordType word = context.word(position);
      for (int i = 0; i < takers.size(); i++) {
        double weight = word.triggers(takers.get(i)) ? taking(takers.get(i), position) : 0;
        highest = weight > highest ? weight : highest;
      }
      for (Transition step : boosted) {
        FragmentFeatures fragment = step.fragment();
        if (step.step().stems().contains(context.stem(position))) {
          highest =
              Math.max(highest, OWN_BOOST * (fragment == null ? 1 : taking(fragment, position)));
        }
      }
      scales[position] = 1 / highest;
    }
    return scales[position];
  }
}
