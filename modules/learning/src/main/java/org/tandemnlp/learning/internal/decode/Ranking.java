package org.tandemnlp.learning.internal.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tandemnlp.learning.internal.feature.ConfidenceFeatures;
import org.tandemnlp.learning.internal.feature.DecodingSettings;
import org.tandemnlp.learning.internal.feature.Relevance;
import org.tandemnlp.learning.internal.feature.RerankerFeatures;
import org.tandemnlp.learning.internal.feature.Setting;
import org.tandemnlp.learning.internal.linear.Score;
import org.tandemnlp.learning.internal.linear.Weights;

/** The candidates for a sentence in the reranker's order, and how far the first can be trusted. */
public final class Ranking {

  private final List<RerankerFeatures> candidates = new ArrayList<>();
  private final double[] shares;

  /** Ranks candidates, of which there is at least one. */
  public Ranking(List<RerankerFeatures> unranked, Weights weights) {
    Score score = new Score(weights);
    shares = new double[unranked.size()];
    // An insertion sort, with each score where its share will be.
    for (RerankerFeatures candidate : unranked) {
      candidate.features(score);
      double own = score.take();
      int rank = candidates.size();
      for (; rank > 0 && shares[rank - 1] < own; rank--) {
        shares[rank] = shares[rank - 1];
      }
      shares[rank] = own;
      candidates.add(rank, candidate);
    }
    double highest = shares[0];
    double sum = 0;
    for (int rank = 0; rank < shares.length; rank++) {
      shares[rank] = Math.exp(shares[rank] - highest);
      sum += shares[rank];
    }
    for (int rank = 0; rank < shares.length; rank++) {
      shares[rank] /= sum;
    }
  }

  public List<RerankerFeatures> candidates() {
    return candidates;
  }

  /** The reranker's probability for the candidate of a rank, counted from zero. */
  public double share(int rank) {
    return shares[rank];
  }

  /** For each rank, the chance that its candidate is right. */
  public double[] confidences(Weights calibration, DecodingSettings settings) {
    double first = confidence(calibration, settings);
    // The runners-up get their share of the first one's trust, and never more than it leaves.
    double scale = Math.min(first / shares[0], (1 - first) / (1 - shares[0] + 1e-12));
    double[] confidences = Arrays.stream(shares).map(share -> scale * share).toArray();
    confidences[0] = first;
    return confidences;
  }

  /** The chance that the sentence is of the domain, and that the first candidate is right. */
  private double confidence(Weights calibration, DecodingSettings settings) {
    Score score = new Score(calibration);
    confidenceFeatures().rightness(score);
    double right = 1 / (1 + Math.exp(-score.take() - settings.get(Setting.LOG_ODDS_GAIN)));
    return right * Math.min(1, familiarity(calibration) / settings.get(Setting.SURELY_FAMILIAR));
  }

  /** The chance that the sentence is of the domain. */
  double familiarity(Weights calibration) {
    Score score = new Score(calibration);
    confidenceFeatures().familiarity(score);
    return 1 / (1 + Math.exp(-score.take()));
  }

  public Relevance.Parsed parsed(Weights calibration, DecodingSettings settings) {
    return new Relevance.Parsed(confidenceFeatures(), confidences(calibration, settings)[0]);
  }

  public ConfidenceFeatures confidenceFeatures() {
    return new ConfidenceFeatures(candidates.get(0), shares[0]);
  }
}
