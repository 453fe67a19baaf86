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
import org.tandemnlp.learning.internal.corpus.NumberedTree;
import org.tandemnlp.learning.internal.decode.MeaningSearch;
import org.tandemnlp.learning.internal.decode.Result.Answer;
import org.tandemnlp.learning.internal.feature.Axioms;
import org.tandemnlp.learning.internal.feature.FactorLabel;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.grammar.Candidate;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.linear.Score;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.search.ForcedGrammar;
import org.tandemnlp.learning.internal.search.ForcedNetwork;
import org.tandemnlp.learning.internal.search.FreeNetwork;
import org.tandemnlp.learning.internal.search.PotentialCache;
import org.tandemnlp.learning.internal.search.Potentials;
import org.tandemnlp.learning.internal.search.Searches;

/** What training takes for granted of the forests, on sentences in any word order. */
class ForestPropertiesTest {
  private static final SmallDomain DOMAIN = LearnerTest.crane();
  private static final Model MODEL = DOMAIN.model();
  private static final FeatureExtractor EXTRACTOR = MODEL.compile();
  private static final CompiledGrammar GRAMMAR = EXTRACTOR.grammar();
  private static final FreeNetwork NETWORK = new FreeNetwork(EXTRACTOR);
  private static final PotentialCache CACHE = PotentialCache.settled(MODEL.weights(), EXTRACTOR);
  private static final Searches SEARCHES = Searches.of(MODEL.settings());
  private static final Search WHOLE = SEARCHES.exhaustive();

  @Provide
  Arbitrary<String> sentences() {
    return Arbitraries.of("lift", "lower", "put", "on", "the", "crate 1", "barrel 2", "hook", "odd")
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .map(words -> "lift " + String.join(" ", words) + " hook");
  }

  private static Potentials potentials(String sentence) {
    SentenceContext context = EXTRACTOR.context(DOMAIN.utterance(sentence), MODEL.firstPass());
    return new Potentials(CACHE, context, Axioms.of(context, EXTRACTOR), null);
  }

  private static Forest everything(Potentials potentials) {
    BitSet all = new BitSet();
    all.set(0, GRAMMAR.rules().size());
    return NETWORK.over(potentials, all).parse(new Earley(), WHOLE);
  }

  @Property(seed = "1", tries = 60)
  void theKeptTablesRankDerivationsAsTheirFeaturesDo(@ForAll("sentences") String sentence) {
    Potentials potentials = potentials(sentence);
    Forest forest = everything(potentials);
    KBest ranking = new KBest(forest, Signature.DERIVATION);
    Derivation best = ranking.next().orElseThrow();
    for (int rank = 1; rank < 20; rank++) {
      Derivation next = ranking.next().orElse(best);
      assertThat(next.weight() / best.weight())
          .isCloseTo(
              Math.exp(score(next, potentials) - score(best, potentials)), withinPercentage(0.01));
    }
  }

  private static double score(Derivation derivation, Potentials potentials) {
    Score score = new Score(MODEL.weights());
    Factors<FactorLabel> factors = potentials.factors();
    for (int factor : derivation.factors()) {
      if (factors.hasLabel(factor)) {
        factors.label(factor).features(potentials.context(), factors.position(factor), score);
      }
    }
    return score.take();
  }

  @Property(seed = "2", tries = 60)
  void theForestsOfDistinctMeaningsShareOutTheFreeOne(@ForAll("sentences") String sentence) {
    Potentials potentials = potentials(sentence);
    Forest free = everything(potentials);
    BitSet usual = NETWORK.filter().likely(potentials.context(), potentials.axioms());
    double searched = NETWORK.over(potentials, usual).parse(new Earley(), SEARCHES.narrow()).sum();
    List<Candidate> candidates = new MeaningSearch(NETWORK).meanings(potentials, 1).contenders();

    assertThat(candidates).isNotEmpty();
    double sum = 0;
    for (Candidate candidate : candidates) {
      NumberedTree tree = new NumberedTree(candidate.term(), MODEL.language());
      List<FactorLabel.Axiom> axioms = Axioms.of(potentials.context(), EXTRACTOR);
      ForcedGrammar forced = new ForcedGrammar(tree, GRAMMAR, potentials.context(), axioms);
      Forest forest =
          ForcedNetwork.of(forced, EXTRACTOR, axioms).over(potentials).parse(new Earley(), WHOLE);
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
    List<Answer> answers = DOMAIN.decode(sentence, 10).answers();
    assertThat(answers).isNotEmpty();
    for (Answer answer : answers) {
      String text = MODEL.language().print(answer.meaning());
      assertThat(MODEL.language().parse(text, MODEL.language().start()))
          .isEqualTo(answer.meaning());
    }
  }
}
