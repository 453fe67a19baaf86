package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.data.Utterance;
import org.tandemnlp.learning.internal.data.Values;
import org.tandemnlp.learning.internal.decode.Chart.Meanings;
import org.tandemnlp.learning.internal.decode.Result.Answer;
import org.tandemnlp.learning.internal.decode.Result.Status;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.network.Board;
import org.tandemnlp.learning.internal.network.FreeNetwork;
import org.tandemnlp.learning.internal.network.Scorer;
import org.tandemnlp.learning.internal.network.Seeds;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Templates;

/** Turns sentences into meanings with one model. It serves many threads. */
public final class Decoder {
  private final Model model;
  private final Templates templates;
  private final FreeNetwork network;
  private final Scorer scorer;
  private final Queue<Chart> idle = new ConcurrentLinkedQueue<>();

  public Decoder(Model model) {
    this.model = model;
    templates = new Templates(new Values(model.language()), model.repertoire(), model.affinities());
    network = new FreeNetwork(templates);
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
    Chart chart = Objects.requireNonNullElseGet(idle.poll(), () -> new Chart(network));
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
    Meanings meanings = chart.meanings(board, best);
    if (meanings.serious().isEmpty()) {
      return Result.without(Status.NO_PARSE);
    }
    Explainer explainer = new Explainer(board, model.weights(), explain);
    List<Answer> answers = new ArrayList<>();
    List<Integer> unexplained = List.of();
    if (templates.sharesFeatures()) {
      List<Review> reviews = Review.of(scene, meanings.serious(), model.precedents(), -1);
      Ranking ranking = new Ranking(reviews, model.reranking());
      double[] confidences = ranking.confidences(model.calibration());
      for (int rank = 0; rank < Math.min(best, reviews.size()); rank++) {
        answers.add(explainer.answer(ranking.reviews().get(rank).candidate(), confidences[rank]));
      }
      unexplained = ranking.reviews().get(0).unexplained();
    } else {
      meanings.serious().forEach(only -> answers.add(explainer.answer(only, only.probability())));
    }
    for (Candidate faint : meanings.faint()) {
      double most =
          Math.min(1 - answers.get(0).confidence(), answers.get(answers.size() - 1).confidence());
      answers.add(explainer.answer(faint, Math.min(faint.probability(), most)));
    }
    return new Result(Status.OK, answers, unexplained);
  }
}
