package org.tandemnlp.learning.internal.estimate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.Search;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.data.Values;
import org.tandemnlp.learning.internal.data.Word;
import org.tandemnlp.learning.internal.decode.Chart;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.feature.Weights;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.network.Board;
import org.tandemnlp.learning.internal.network.Goal;
import org.tandemnlp.learning.internal.network.GoalNetwork;
import org.tandemnlp.learning.internal.network.Scorer;
import org.tandemnlp.learning.internal.network.Seeds;
import org.tandemnlp.learning.internal.repertoire.Affinities;
import org.tandemnlp.learning.internal.repertoire.Lesson;
import org.tandemnlp.learning.internal.repertoire.Repertoire;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.template.Label;
import org.tandemnlp.learning.internal.template.Precedents;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Templates;
import org.tandemnlp.learning.internal.train.Progress;

/**
 * The published estimator (Silveira 2010, 5.2.9). A rule's probability is its frequency in the
 * correct derivations of the examples, over that of all rules of its type. The derivations are
 * never listed: those of one example share one count, which is read off their forest.
 */
public final class RelativeFrequency {
  /** The probability of a rule that no correct derivation uses. */
  private static final double UNUSED = 0.001;

  private final List<Rule> rules;
  private final Templates templates;
  private final Scorer scorer;
  private final Map<Long, Integer> ruleByName = new HashMap<>();
  private final double[] counts;
  private final Earley earley = new Earley();

  private RelativeFrequency(List<Rule> rules, Values values) {
    this.rules = rules;
    templates = new Templates(values, Repertoire.ofRules(rules, List.of()), Affinities.none());
    scorer = Scorer.settled(new Weights(), templates);
    counts = new double[rules.size()];
    for (int i = 0; i < rules.size(); i++) {
      ruleByName.put(Templates.nameOfRule(i).hash(), i);
    }
  }

  /**
   * Weights a grammar.
   *
   * @param own the user's rules, which take no part in the counting
   */
  public static Model estimate(
      List<Lesson> lessons, List<Rule> rules, List<Rule> own, Values values, Progress progress) {
    RelativeFrequency estimator = new RelativeFrequency(rules, values);
    for (int i = 0; i < lessons.size(); i++) {
      estimator.count(lessons.get(i));
      progress.at(i + 1L, lessons.size());
    }
    Weights weights = estimator.normalized();
    // Were gaps free, a rule that skips a word would always beat the rules that explain it.
    weights.add(Templates.GAP_WORD.key(Name.ALWAYS), -Math.log((double) vocabulary(lessons)));
    return new Model(
        values.language(),
        Repertoire.ofRules(rules, own),
        Affinities.none(),
        Precedents.NONE,
        weights,
        new Weights(),
        new Weights());
  }

  private void count(Lesson lesson) {
    Scene scene = templates.vocabulary().scene(lesson.utterance(), null);
    var seeds = Seeds.of(scene, templates);
    Board board = new Board(scorer, scene, seeds, null);
    GoalNetwork correct =
        GoalNetwork.of(new Goal(lesson.tree(), templates, scene, seeds), templates, seeds);
    Factors<Label> factors = board.factors();
    Forest forest;
    try {
      forest = correct.over(board).parse(earley, Search.exhaustive(Chart.DEPTH, Chart.WORK));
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
                scene,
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
      weights.add(Templates.nameOfRule(i).key(Name.ALWAYS), Math.log(probability));
    }
    return weights;
  }

  private static long vocabulary(List<Lesson> lessons) {
    return lessons.stream()
        .flatMap(lesson -> lesson.utterance().words().stream())
        .map(Word::stem)
        .distinct()
        .count();
  }
}
