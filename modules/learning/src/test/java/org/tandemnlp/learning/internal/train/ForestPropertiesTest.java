package org.tandemnlp.learning.internal.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.BitSet;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.tandemnlp.chart.internal.Derivation;
import org.tandemnlp.chart.internal.Earley;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.chart.internal.KBest;
import org.tandemnlp.chart.internal.Search;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.learning.internal.data.Values;
import org.tandemnlp.learning.internal.decode.Candidate;
import org.tandemnlp.learning.internal.decode.Chart;
import org.tandemnlp.learning.internal.decode.Result.Answer;
import org.tandemnlp.learning.internal.feature.Score;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.network.Board;
import org.tandemnlp.learning.internal.network.FreeNetwork;
import org.tandemnlp.learning.internal.network.Goal;
import org.tandemnlp.learning.internal.network.GoalNetwork;
import org.tandemnlp.learning.internal.network.Scorer;
import org.tandemnlp.learning.internal.network.Seeds;
import org.tandemnlp.learning.internal.network.Selection;
import org.tandemnlp.learning.internal.repertoire.Tree;
import org.tandemnlp.learning.internal.template.Label;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Templates;

/** What training takes for granted of the forests, on sentences in any word order. */
class ForestPropertiesTest {
  private static final Pupil PUPIL = LearnerTest.crane();
  private static final Model MODEL = PUPIL.model();
  private static final Templates TEMPLATES =
      new Templates(new Values(MODEL.language()), MODEL.repertoire(), MODEL.affinities());
  private static final FreeNetwork NETWORK = new FreeNetwork(TEMPLATES);
  private static final Scorer SCORER = Scorer.settled(MODEL.weights(), TEMPLATES);
  private static final Search WHOLE = Search.exhaustive(Chart.DEPTH, Chart.WORK);

  @Provide
  Arbitrary<String> sentences() {
    return Arbitraries.of("lift", "lower", "put", "on", "the", "crate 1", "barrel 2", "hook", "odd")
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .map(words -> "lift " + String.join(" ", words) + " hook");
  }

  private static Board board(String sentence) {
    Scene scene = TEMPLATES.vocabulary().scene(PUPIL.utterance(sentence), null);
    return new Board(SCORER, scene, Seeds.of(scene, TEMPLATES), null);
  }

  private static Forest everything(Board board) {
    BitSet all = new BitSet();
    all.set(0, TEMPLATES.all().size());
    return NETWORK.over(board, all).parse(new Earley(), WHOLE);
  }

  @Property(seed = "1", tries = 60)
  void theKeptTablesRankDerivationsAsTheirFeaturesDo(@ForAll("sentences") String sentence) {
    Board board = board(sentence);
    Forest forest = everything(board);
    KBest ranking = new KBest(forest, Signature.DERIVATION);
    Derivation best = ranking.next().orElseThrow();
    for (int rank = 1; rank < 20; rank++) {
      Derivation next = ranking.next().orElse(best);
      assertThat(next.weight() / best.weight())
          .isCloseTo(Math.exp(score(next, board) - score(best, board)), withinPercentage(0.01));
    }
  }

  private static double score(Derivation derivation, Board board) {
    Score score = new Score(MODEL.weights());
    Factors<Label> factors = board.factors();
    for (int factor : derivation.factors()) {
      if (factors.hasLabel(factor)) {
        factors.label(factor).features(board.scene(), factors.position(factor), score);
      }
    }
    return score.take();
  }

  @Property(seed = "2", tries = 60)
  void theForestsOfDistinctMeaningsShareOutTheFreeOne(@ForAll("sentences") String sentence) {
    Board board = board(sentence);
    Forest free = everything(board);
    BitSet usual = NETWORK.selection().of(board.scene(), Selection.USUAL);
    double searched = NETWORK.over(board, usual).parse(new Earley(), Chart.NARROW).sum();
    List<Candidate> candidates = new Chart(NETWORK).meanings(board, 1).serious();

    assertThat(candidates).isNotEmpty();
    double sum = 0;
    for (Candidate candidate : candidates) {
      Tree tree = new Tree(candidate.term(), MODEL.language());
      List<Label.Seed> seeds = Seeds.of(board.scene(), TEMPLATES);
      Goal goal = new Goal(tree, TEMPLATES, board.scene(), seeds);
      Forest forest = GoalNetwork.of(goal, TEMPLATES, seeds).over(board).parse(new Earley(), WHOLE);
      // It holds at least the derivations that the decoder found for the meaning.
      assertThat(forest.sum())
          .isPositive()
          .isGreaterThan(0.999999 * candidate.probability() * searched);
      sum += forest.sum();
    }
    assertThat(sum / free.sum()).isLessThan(1.000001);
  }

  @Property(seed = "3", tries = 60)
  void theGrammarAcceptsEveryAnswer(@ForAll("sentences") String sentence) {
    List<Answer> answers = PUPIL.decode(sentence, 10).answers();
    assertThat(answers).isNotEmpty();
    for (Answer answer : answers) {
      String text = MODEL.language().print(answer.meaning());
      assertThat(MODEL.language().parse(text, MODEL.language().start()))
          .isEqualTo(answer.meaning());
    }
  }
}
