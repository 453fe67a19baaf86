package org.tandemnlp.learning.internal.decode;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.feature.ConfidenceFeatures;
import org.tandemnlp.learning.internal.feature.RerankerFeatures;
import org.tandemnlp.learning.internal.linear.Score;
import org.tandemnlp.learning.internal.linear.Weights;

/** The candidates for a sentence in the reranker's order, and how far the first can be trusted. */
public final class Ranking {

  private final List<RerankerFeatures> reviews;
  private final double[] shares;

  /** Ranks reviews, of which there is at least one. */
  public Ranking(List<RerankerFeatures> unranked, Weights weights) {
    Score score = new Score(weights);
    double[] scores = new double[unranked.size()];
    for (int i = 0; i < scores.length; i++) {
      unranked.get(i).features(score);
      scores[i] = score.take();
    }
    List<Integer> order =
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -scores[i]))
            .toList();
    reviews = order.stream().map(unranked::get).toList();
    shares = order.stream().mapToDouble(i -> Math.exp(scores[i] - scores[order.get(0)])).toArray();
    double sum = Arrays.stream(shares).sum();
    Arrays.setAll(shares, i -> shares[i] / sum);
  }

  public List<RerankerFeatures> reviews() {
    return reviews;
  }

  /** The reranker's probability for the candidate of a rank, counted from zero. */
  public double share(int rank) {
    return shares[rank];
  }

  /** For each rank, the chance that its candidate is right. */
  double[] confidences(Weights calibration) {
    double first = confidence(calibration);
    // The runners-up get their share of the first one's trust, and never more than it leaves.
    double scale = Math.min(first / shares[0], (1 - first) / (1 - shares[0] + 1e-12));
    double[] confidences = Arrays.stream(shares).map(share -> scale * share).toArray();
    confidences[0] = first;
    return confidences;
  }

  /** The chance that the sentence is of the domain, and that the first candidate is right. */
  private double confidence(Weights calibration) {
    Score score = new Score(calibration);
    confidenceFeatures().rightness(score);
    double right = 1 / (1 + Math.exp(-score.take()));
    confidenceFeatures().familiarity(score);
    return right / (1 + Math.exp(-score.take()));
  }

  public ConfidenceFeatures confidenceFeatures() {
    return new ConfidenceFeatures(reviews.get(0), shares[0]);
  }
}
