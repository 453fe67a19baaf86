package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.tandemnlp.learning.internal.decode.Ranking;
import org.tandemnlp.learning.internal.feature.InitialWeights;
import org.tandemnlp.learning.internal.feature.RerankerFeatures;
import org.tandemnlp.learning.internal.linear.AdaGrad;
import org.tandemnlp.learning.internal.linear.Weights;

/** Learns to pick the right meaning from the candidates of sentences that were held out. */
final class Reranker {
  private static final int PASSES = 4;
  private static final double RATE = 0.2;

  /** The candidates for a sentence, from weights that never saw it. */
  record Trial(List<RerankerFeatures> candidates, String answer) {
    boolean isRight(RerankerFeatures candidate) {
      return candidate.candidate().text().equals(answer);
    }
  }

  private Reranker() {}

  static Weights train(List<Trial> trials) {
    Weights weights = InitialWeights.forReranker();
    AdaGrad ascent = new AdaGrad(weights, RATE, 1);
    List<Trial> order = new ArrayList<>(trials);
    order.removeIf(
        trial ->
            trial.candidates.size() < 2 || trial.candidates.stream().noneMatch(trial::isRight));
    Random random = new Random(0);
    for (int pass = 0; pass < PASSES; pass++) {
      Collections.shuffle(order, random);
      for (Trial trial : order) {
        Ranking ranking = new Ranking(trial.candidates, weights);
        for (int rank = 0; rank < trial.candidates.size(); rank++) {
          RerankerFeatures candidate = ranking.candidates().get(rank);
          double slope = (trial.isRight(candidate) ? 1 : 0) - ranking.share(rank);
          if (Math.abs(slope) > 1e-3) {
            candidate.features(ascent.times(slope));
          }
        }
        ascent.step();
        InitialWeights.keepSigns(weights);
      }
    }
    return weights;
  }
}
