package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.decode.Ranking;
import org.tandemnlp.learning.internal.feature.DecodingSettings;
import org.tandemnlp.learning.internal.feature.InitialWeights;
import org.tandemnlp.learning.internal.feature.RerankerFeatures;
import org.tandemnlp.learning.internal.linear.LogisticRegression;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.learning.internal.train.Reranker.Trial;

/**
 * Fits the reranker and the confidence to what each fold's weights made of sentences that they
 * never saw. Each fold is ranked by a reranker that never saw it either, or the confidence would be
 * too high.
 */
final class Calibrator {
  /** The held-out sentences of one fold, and some that were made up to be of another domain. */
  record HeldOut(List<Trial> trials, List<List<RerankerFeatures>> foreign) {}

  private record Outcome(Ranking ranking, boolean right) {}

  private final Weights reranker;
  private final Weights calibration = new Weights();
  private final List<Outcome> outcomes = new ArrayList<>();
  private final int examples;

  Calibrator(List<HeldOut> heldOut, Folds folds, boolean reranks) {
    examples = folds.examples();
    // One without each fold, and last one with all.
    List<Weights> rerankers =
        folds.inParallel(
            folds.count() + 1,
            fold -> reranks ? reranker(heldOut, fold) : InitialWeights.withoutReranker());
    reranker = rerankers.get(folds.count());
    LogisticRegression rightness = new LogisticRegression();
    LogisticRegression familiarity = new LogisticRegression();
    for (int fold = 0; fold < heldOut.size(); fold++) {
      for (Trial trial : heldOut.get(fold).trials) {
        Ranking ranking = new Ranking(trial.candidates(), rerankers.get(fold));
        boolean right = trial.isRight(ranking.candidates().get(0));
        outcomes.add(new Outcome(ranking, right));
        rightness.add(ranking.confidenceFeatures()::rightness, right);
        familiarity.add(ranking.confidenceFeatures()::familiarity, true);
      }
      for (List<RerankerFeatures> candidates : heldOut.get(fold).foreign) {
        familiarity.add(
            new Ranking(candidates, rerankers.get(fold)).confidenceFeatures()::familiarity, false);
      }
    }
    rightness.fit(calibration);
    familiarity.fit(calibration);
  }

  private static Weights reranker(List<HeldOut> heldOut, int leftOut) {
    return Reranker.train(
        IntStream.range(0, heldOut.size())
            .filter(fold -> fold != leftOut)
            .boxed()
            .flatMap(fold -> heldOut.get(fold).trials.stream())
            .toList());
  }

  Weights reranker() {
    return reranker;
  }

  Weights calibration() {
    return calibration;
  }

  double accuracy() {
    return (double) outcomes.stream().filter(Outcome::right).count() / examples;
  }

  /**
   * The lowest confidence above which the held-out answers had a precision. Each answer counts by
   * the mean of its outcome and its confidence, which steadies the choice on a small corpus.
   */
  Summary.Threshold threshold(double precision, DecodingSettings settings) {
    List<double[]> ranked =
        outcomes.stream()
            .map(
                one ->
                    new double[] {
                      one.ranking.confidences(calibration, settings)[0], one.right ? 1 : 0
                    })
            .sorted(Comparator.comparingDouble(one -> -one[0]))
            .toList();
    Summary.Threshold lowest = new Summary.Threshold(1, 0, 0);
    double right = 0;
    double expected = 0;
    for (int answered = 1; answered <= ranked.size(); answered++) {
      double confidence = ranked.get(answered - 1)[0];
      right += ranked.get(answered - 1)[1];
      expected += confidence;
      if ((right + expected) / 2 >= precision * answered) {
        lowest = new Summary.Threshold(confidence, (double) answered / examples, right / answered);
      }
    }
    return lowest;
  }
}
