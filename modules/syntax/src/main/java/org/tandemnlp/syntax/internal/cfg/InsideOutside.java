package org.tandemnlp.syntax.internal.cfg;

import java.util.BitSet;
import java.util.List;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.Budget;
import org.tandemnlp.syntax.internal.tree.Refusal;

/** Learns a grammar's probabilities from plain sentences, by expectation maximisation. */
public final class InsideOutside {
  /** Learning stops when the log likelihood rises by less than this share. */
  private static final double TOLERANCE = 1e-7;

  /** Hears how learning goes. */
  public interface Listener {
    /** A sentence, counted from zero, has no tree and is left out. */
    void skipped(int sentence, Analysis reason);

    /** The log likelihood of the sentences that have trees, after some rounds. */
    void measured(int rounds, double logLikelihood);
  }

  private final GrammarParser parser;
  private final List<List<String>> sentences;
  private final Listener listener;
  private final BitSet skipped = new BitSet();

  private InsideOutside(Grammar grammar, List<List<String>> sentences, Listener listener) {
    this.parser = new GrammarParser(grammar, GrammarParser.Algorithm.CKY);
    this.sentences = sentences;
    this.listener = listener;
  }

  public static Grammar learn(
      Grammar initial, List<List<String>> sentences, int rounds, Listener listener) {
    InsideOutside learner = new InsideOutside(initial, sentences, listener);
    // The likelihood is sure to rise only from weights that sum to one.
    Grammar grammar = initial.normalised(initial.weights(), true);
    double before = Double.NEGATIVE_INFINITY;
    for (int round = 0; ; round++) {
      double[] counts = new double[grammar.rules().size()];
      double likelihood = learner.expect(grammar.weights(), counts);
      if (learner.skipped.cardinality() == sentences.size()) {
        throw InputException.in(
            initial.name(), "parses none of the sentences, so there is nothing to learn from.");
      }
      listener.measured(round, likelihood);
      if (round == rounds || likelihood - before <= TOLERANCE * Math.abs(likelihood)) {
        return grammar;
      }
      before = likelihood;
      grammar = grammar.normalised(counts, true);
    }
  }

  /** Adds up how often each rule is expected to be used, and returns the log likelihood. */
  private double expect(double[] weights, double[] counts) {
    double likelihood = 0;
    for (int i = skipped.nextClearBit(0); i < sentences.size(); i = skipped.nextClearBit(i + 1)) {
      try {
        likelihood += expect(sentences.get(i), weights, counts);
      } catch (Refusal refusal) {
        skipped.set(i);
        listener.skipped(i, refusal.analysis());
      }
    }
    return likelihood;
  }

  private double expect(List<String> words, double[] weights, double[] counts) {
    ForestBuilder built =
        parser.buildForest(words, weights, new Budget(words.size(), Integer.MAX_VALUE));
    if (built.forest.sum() == 0) {
      throw new Refusal(Analysis.Status.NO_PARSE, "the grammar has no tree for these words.");
    }
    double[] uses = new double[built.factors.size()];
    built.forest.addExpectations(uses, 1);
    for (int rule = 0; rule < counts.length; rule++) {
      counts[rule] += built.ruleFactors[rule] == Factors.ONE ? 0 : uses[built.ruleFactors[rule]];
    }
    return Math.log(built.forest.sum()) - built.logBoost * words.size();
  }
}
