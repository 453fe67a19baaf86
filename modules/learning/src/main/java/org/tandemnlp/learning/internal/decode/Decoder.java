package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.data.Utterance;
import org.tandemnlp.learning.internal.data.Values;
import org.tandemnlp.learning.internal.decode.Result.Answer;
import org.tandemnlp.learning.internal.decode.Result.Status;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.network.Board;
import org.tandemnlp.learning.internal.network.Scorer;
import org.tandemnlp.learning.internal.network.Seeds;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Templates;

/** Turns sentences into meanings with one model. It serves many threads. */
public final class Decoder {
  private final Model model;
  private final Templates templates;
  private final Scorer scorer;
  private final Queue<Chart> idle = new ConcurrentLinkedQueue<>();

  public Decoder(Model model) {
    this.model = model;
    templates = new Templates(new Values(model.language()), model.repertoire(), model.affinities());
    scorer = Scorer.settled(model.weights(), templates);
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
    Chart chart = Objects.requireNonNullElseGet(idle.poll(), () -> new Chart(templates));
    try {
      Result result = decode(chart, templates.vocabulary().scene(utterance, null), best, explain);
      idle.add(chart);
      return result;
    } catch (WorkLimitException e) {
      // The chart has grown large, so it is not kept.
      return Result.without(Status.WORK_LIMIT);
    }
  }

  private Result decode(Chart chart, Scene scene, int best, boolean explain) {
    Board board = chart.board(scorer, scene, Seeds.of(scene, templates));
    List<Candidate> candidates = chart.meanings(board, best);
    if (candidates.isEmpty()) {
      return Result.without(Status.NO_PARSE);
    }
    Explainer explainer = new Explainer(board, model.weights(), explain);
    return templates.sharesFeatures()
        ? rerank(scene, candidates, best, explainer)
        : new Result(
            Status.OK,
            candidates.stream()
                .limit(best)
                .map(c -> new Answer(c.term(), c.probability(), explainer.parts(c)))
                .toList(),
            List.of());
  }

  private Result rerank(Scene scene, List<Candidate> candidates, int best, Explainer explainer) {
    List<Review> reviews = candidates.stream().map(c -> new Review(scene, c)).toList();
    Ranking ranking = new Ranking(reviews, model.reranking());
    double first = ranking.confidence(model.calibration());
    // The runners-up get their share of the first one's trust, and never more than it leaves.
    double scale = Math.min(first / ranking.share(0), (1 - first) / (1 - ranking.share(0) + 1e-12));
    List<Answer> answers = new ArrayList<>();
    for (int rank = 0; rank < Math.min(best, reviews.size()); rank++) {
      Candidate candidate = ranking.reviews().get(rank).candidate();
      double confidence = rank == 0 ? first : scale * ranking.share(rank);
      answers.add(new Answer(candidate.term(), confidence, explainer.parts(candidate)));
    }
    return new Result(Status.OK, answers, ranking.reviews().get(0).unexplained());
  }
}
