package org.tandemnlp.learning.internal.feature;

import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;

/**
 * The features of the two logistic regressions whose product is the confidence.
 *
 * @param best the reranker's first candidate
 * @param share the reranker's probability for it
 */
public record ConfidenceFeatures(RerankerFeatures best, double share) {
  private static final int RARE = 4;

  /** The features that tell a right first candidate from a wrong one. */
  public void rightness(Features features) {
    Name right = Key.RIGHT.get();
    double bounded = Math.min(0.999, share);
    features.add(right);
    features.add(right, Key.ODDS.get(), Math.log(bounded / (1 - bounded)) / 3);
    features.add(right, Key.FOREST.get(), Math.max(-4, Math.log(best.candidate().probability())));
    features.add(right, Key.STRANGE_WORDS.get(), Math.sqrt(strangeWords()));
    features.add(right, Key.UNEXPLAINED.get(), best.shortfall());
    features.add(right, Key.MISSING.get(), Math.log1p(best.missing()));
    features.add(right, Key.WEAKEST_PART.get(), best.weakest());
    features.add(right, Key.LIKENESS.get(), best.likeness());
    features.add(right, Key.UNUSED.get(), Math.min(2, best.dropped()));
    features.add(right, Key.RARE_WORDS.get(), Math.sqrt(rareWords()));
  }

  /** The features that tell a sentence of the domain from a foreign one. */
  public void familiarity(Features features) {
    Name inDomain = Key.IN_DOMAIN.get();
    features.add(inDomain);
    features.add(inDomain, Key.STRANGE_SHARE.get(), 5.0 * strangeWords() / best.context().length());
    features.add(inDomain, Key.WEAKEST_PART.get(), best.weakest());
  }

  private int strangeWords() {
    return (int) IntStream.range(0, best.context().length()).filter(best::isStrange).count();
  }

  private int rareWords() {
    return (int)
        IntStream.range(0, best.context().length())
            .mapToObj(best.context()::word)
            .filter(word -> !word.isInMention() && word.frequency() < RARE)
            .count();
  }
}
