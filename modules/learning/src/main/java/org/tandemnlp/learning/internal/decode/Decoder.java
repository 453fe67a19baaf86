package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.decode.MeaningSearch.Meanings;
import org.tandemnlp.learning.internal.decode.Result.Answer;
import org.tandemnlp.learning.internal.decode.Result.Status;
import org.tandemnlp.learning.internal.feature.Axioms;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.RerankerFeatures;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.grammar.Candidate;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.search.FreeNetwork;
import org.tandemnlp.learning.internal.search.PotentialCache;
import org.tandemnlp.learning.internal.search.Potentials;

/** Turns sentences into meanings with one model. It serves many threads. */
public final class Decoder {
  private final Model model;
  private final FeatureExtractor extractor;
  private final FreeNetwork network;
  private final PotentialCache scorer;
  private final Queue<MeaningSearch> idle = new ConcurrentLinkedQueue<>();

  public Decoder(Model model) {
    this.model = model;
    extractor =
        new FeatureExtractor(
            new CompiledGrammar(new Values(model.language()), model.inventory()),
            model.cooccurrences(),
            model.settings());
    network = new FreeNetwork(extractor);
    scorer = PotentialCache.settled(model.weights(), extractor);
  }

  /**
   * Parses a sentence.
   *
   * @param best the most meanings to give
   * @param explain whether each part gets its explanation
   */
  public Result decode(Utterance utterance, int best, boolean explain) {
    if (utterance.length() == 0) {
      return Result.without(Status.EMPTY);
    }
    MeaningSearch search =
        Objects.requireNonNullElseGet(idle.poll(), () -> new MeaningSearch(network));
    try {
      Result result =
          decode(search, extractor.vocabulary().context(utterance, null), best, explain);
      idle.add(search);
      return result;
    } catch (WorkLimitException e) {
      // The search has grown large, so it is not kept.
      return Result.without(Status.WORK_LIMIT);
    }
  }

  private Result decode(MeaningSearch search, SentenceContext context, int best, boolean explain) {
    Potentials potentials = search.potentials(scorer, context, Axioms.of(context, extractor));
    Meanings meanings = search.meanings(potentials, best);
    if (meanings.contenders().isEmpty()) {
      return Result.without(Status.NO_PARSE);
    }
    Explainer explainer = new Explainer(potentials, model.weights(), explain);
    List<Answer> answers = new ArrayList<>();
    List<Integer> unexplained = List.of();
    if (model.inventory().isLogLinear()) {
      List<RerankerFeatures> reviews =
          RerankerFeatures.of(extractor, context, meanings.contenders(), model.neighbors(), -1);
      Ranking ranking = new Ranking(reviews, model.reranking());
      double[] confidences = ranking.confidences(model.calibration());
      for (int rank = 0; rank < Math.min(best, reviews.size()); rank++) {
        double confidence = confidences[rank] * context.utterance().certainty();
        answers.add(explainer.answer(ranking.reviews().get(rank).candidate(), confidence));
      }
      unexplained = ranking.reviews().get(0).unexplained();
    } else {
      meanings
          .contenders()
          .forEach(only -> answers.add(explainer.answer(only, only.probability())));
    }
    for (Candidate runnersUp : meanings.runnersUp()) {
      double most =
          Math.min(1 - answers.get(0).confidence(), answers.get(answers.size() - 1).confidence());
      answers.add(explainer.answer(runnersUp, Math.min(runnersUp.probability(), most)));
    }
    return new Result(Status.OK, answers, unexplained);
  }
}
