package org.tandemnlp.learning.internal.train;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.corpus.Word;
import org.tandemnlp.learning.internal.feature.Axioms;
import org.tandemnlp.learning.internal.feature.FactorLabel;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.Key;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.feature.StepFeatures;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.search.ForcedGrammar;
import org.tandemnlp.learning.internal.search.ForcedNetwork;
import org.tandemnlp.learning.internal.search.PotentialCache;
import org.tandemnlp.learning.internal.search.Potentials;
import org.tandemnlp.learning.internal.search.Searches;

/**
 * The published estimator (Silveira 2010, 5.2.9). A rule's probability is its frequency in the
 * correct derivations of the examples, over that of all rules of its type. The derivations are
 * never listed: those of one example share one count, which is read off their forest.
 */
public final class RelativeFrequency {
  /** The probability of a rule that no correct derivation uses. */
  private static final double UNUSED = 0.001;

  private final List<Rule> rules;
  private final FeatureExtractor extractor;
  private final PotentialCache cache;
  private final Map<Long, Integer> ruleByName = new HashMap<>();
  private final double[] counts;
  private final Earley earley = new Earley();

  private RelativeFrequency(List<Rule> rules, Values values) {
    this.rules = rules;
    extractor =
        Model.ofRules(values.language(), RuleInventory.ofRules(rules, List.of()), new Weights())
            .compile();
    cache = PotentialCache.settled(new Weights(), extractor);
    counts = new double[rules.size()];
    for (int i = 0; i < rules.size(); i++) {
      ruleByName.put(StepFeatures.nameOfRule(i).hash(), i);
    }
  }

  /**
   * Weights a grammar.
   *
   * @param own the user's rules, which take no part in the counting
   */
  public static Model estimate(
      List<AlignedExample> examples,
      List<Rule> rules,
      List<Rule> own,
      Values values,
      Progress progress) {
    RelativeFrequency estimator = new RelativeFrequency(rules, values);
    for (int i = 0; i < examples.size(); i++) {
      estimator.count(examples.get(i));
      progress.at(i + 1L, examples.size());
    }
    Weights weights = estimator.normalized();
    // Were gaps free, a rule that skips a word would always beat the rules that explain it.
    weights.add(Key.GAP_WORD.get().key(Name.ALWAYS), -Math.log((double) vocabulary(examples)));
    return Model.ofRules(values.language(), RuleInventory.ofRules(rules, own), weights);
  }

  private void count(AlignedExample example) {
    SentenceContext context = extractor.context(example.utterance(), null);
    var axioms = Axioms.of(context, extractor);
    Potentials potentials = new Potentials(cache, context, axioms, null);
    ForcedNetwork correct =
        ForcedNetwork.of(
            new ForcedGrammar(example.tree(), extractor.grammar(), context, axioms),
            extractor,
            axioms);
    Factors<FactorLabel> factors = potentials.factors();
    Forest forest;
    try {
      forest =
          correct.over(potentials).parse(earley, Searches.of(extractor.settings()).exhaustive());
    } catch (WorkLimitException e) {
      // The example's rules stay in the grammar, at worst as unused ones.
      return;
    }
    if (forest.isEmpty()) {
      return;
    }
    double[] uses = new double[factors.size()];
    forest.addExpectations(uses, 1);
    for (int factor = 0; factor < uses.length; factor++) {
      double expected = uses[factor];
      if (expected > 0 && factors.hasLabel(factor)) {
        factors
            .label(factor)
            .features(
                context,
                factors.position(factor),
                (name, observation, value) -> credit(name, expected));
      }
    }
  }

  private void credit(Name feature, double expected) {
    Integer rule = ruleByName.get(feature.hash());
    if (rule != null) {
      counts[rule] += expected;
    }
  }

  private Weights normalized() {
    Map<String, Double> totals = new HashMap<>();
    for (int i = 0; i < counts.length; i++) {
      totals.merge(rules.get(i).type(), counts[i], Double::sum);
    }
    Weights weights = new Weights(counts.length);
    for (int i = 0; i < counts.length; i++) {
      double probability =
          counts[i] > 0 ? counts[i] / totals.getOrDefault(rules.get(i).type(), 1.0) : UNUSED;
      weights.add(StepFeatures.nameOfRule(i).key(Name.ALWAYS), Math.log(probability));
    }
    return weights;
  }

  private static long vocabulary(List<AlignedExample> examples) {
    return examples.stream()
        .flatMap(example -> example.utterance().words().stream())
        .map(Word::stem)
        .distinct()
        .count();
  }
}
