package org.tandemnlp.learning.internal.feature;

import java.util.function.IntPredicate;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;

/**
 * The features of the two logistic regressions whose product is the confidence. Each fires the same
 * features, in the same order, for every sentence.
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
    features.add(right, Key.STRANGE_WORDS.get(), Math.sqrt(count(best::isStrange)));
    features.add(right, Key.UNEXPLAINED.get(), best.shortfall());
    features.add(right, Key.MISSING.get(), Math.log1p(best.missing()));
    features.add(right, Key.WEAKEST_PART.get(), best.weakest());
    features.add(right, Key.LIKENESS.get(), best.likeness());
    features.add(right, Key.UNUSED.get(), Math.min(2, best.dropped()));
    features.add(
        right,
        Key.RARE_WORDS.get(),
        Math.sqrt(count(i -> !word(i).isInMention() && word(i).frequency() < RARE)));
    features.add(right, Key.TAGGER.get(), -Math.log1p(-best.logTagging()));
    features.add(right, Key.ROOT.get(), -Math.log1p(-best.logRoot()));
    features.add(right, Key.OCCURRENCES.get(), -Math.log1p(-best.logOccurrences()));
  }

  /** The features that tell a sentence of the domain from a foreign one. */
  public void familiarity(Features features) {
    Name inDomain = Key.IN_DOMAIN.get();
    double length = best.context().length();
    features.add(inDomain);
    features.add(inDomain, Key.STRANGE_SHARE.get(), 5.0 * count(best::isStrange) / length);
    features.add(inDomain, Key.WEAKEST_PART.get(), best.weakest());
    // Copying a word does not make it familiar.
    features.add(
        inDomain,
        Key.NEW_SHARE.get(),
        5.0 * count(i -> word(i).isNew() && !word(i).isInMention()) / length);
    features.add(inDomain, Key.LIKENESS.get(), 3 * best.likenessToAny());
  }

  private WordType word(int position) {
    return best.context().word(position);
  }

  private int count(IntPredicate words) {
    int count = 0;
    for (int word = 0; word < best.context().length(); word++) {
      count += words.test(word) ? 1 : 0;
    }
    return count;
  }
}
