package org.tandemnlp.learning.internal.decode;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.feature.Features;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.feature.Score;
import org.tandemnlp.learning.internal.feature.Weights;
import org.tandemnlp.learning.internal.template.Scene;

/** The candidates for a sentence in the reranker's order, and how far the first can be trusted. */
public final class Ranking {
  private static final Name RIGHT = Name.of("the best meaning is right");
  private static final Name FAMILIAR = Name.of("the sentence is of the model's domain");
  private static final Name ODDS = Name.of("log odds");
  private static final Name FOREST = Name.of("log probability in the forest");
  private static final Name STRANGE = Name.of("share of strange words");
  private static final Name ANY_STRANGE = Name.of("strange words");
  private static final Name RARE = Name.of("rare words");
  private static final Name UNEXPLAINED = Name.of("unexplained");
  private static final Name MISSING = Name.of("missing");
  private static final Name WEAKEST = Name.of("weakest part");
  private static final Name LIKENESS = Name.of("likeness to an example");
  private static final Name DROPPED = Name.of("dropped");

  private final List<Review> reviews;
  private final double[] shares;

  /** Ranks reviews, of which there is at least one. */
  public Ranking(List<Review> unranked, Weights weights) {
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

  public List<Review> reviews() {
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
    rightness(score);
    double right = 1 / (1 + Math.exp(-score.take()));
    familiarity(score);
    return right / (1 + Math.exp(-score.take()));
  }

  /** The features that tell a right first candidate from a wrong one. */
  public void rightness(Features features) {
    Review best = reviews.get(0);
    double share = Math.min(0.999, shares[0]);
    features.add(RIGHT);
    features.add(RIGHT, ODDS, Math.log(share / (1 - share)) / 3);
    features.add(RIGHT, FOREST, Math.max(-4, Math.log(best.candidate().probability)));
    features.add(RIGHT, ANY_STRANGE, Math.sqrt(strange()));
    features.add(RIGHT, UNEXPLAINED, best.shortfall());
    features.add(RIGHT, MISSING, Math.log1p(best.missing()));
    features.add(RIGHT, WEAKEST, best.weakest());
    features.add(RIGHT, LIKENESS, best.likeness());
    features.add(RIGHT, DROPPED, Math.min(2, best.dropped()));
    int rare = 0;
    for (int word = 0; word < best.scene().length(); word++) {
      rare +=
          !best.scene().token(word).isInMention() && best.scene().token(word).frequency() < 4
              ? 1
              : 0;
    }
    features.add(RIGHT, RARE, Math.sqrt(rare));
  }

  /** The features that tell a sentence of the domain from a foreign one. */
  public void familiarity(Features features) {
    Scene scene = reviews.get(0).scene();
    features.add(FAMILIAR);
    features.add(FAMILIAR, STRANGE, 5.0 * strange() / scene.length());
    features.add(FAMILIAR, WEAKEST, reviews.get(0).weakest());
  }

  private int strange() {
    Review best = reviews.get(0);
    return (int) IntStream.range(0, best.scene().length()).filter(best::isStrange).count();
  }
}
