package org.tandemnlp.learning.internal.feature;

import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.linear.Classifier;
import org.tandemnlp.learning.internal.linear.FeatureVector;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.Score;
import org.tandemnlp.learning.internal.linear.Weights;

/**
 * Tells the sentences that mean nothing from those that have a meaning. Examples of the former are
 * few and diverse, so a classifier of their words is only one witness. A logistic regression joins
 * it with how well the sentence parses.
 *
 * @param classifier gives the chance of meaning nothing from the words alone
 * @param weights those of the regression
 * @param taught the hashes of the examples that mean nothing
 */
public record Relevance(Classifier classifier, Weights weights, SortedSet<Long> taught) {
  private static final double LEAST = 1e-4;

  /** The best meaning of a sentence, and the confidence in it. */
  public record Parsed(ConfidenceFeatures features, double confidence) {}

  /** The chance that a sentence means nothing. */
  public double chance(FeatureVector sentence, @Nullable Parsed parsed) {
    Score score = new Score(weights);
    features(classifier.chances(sentence)[0], parsed, score);
    return 1 / (1 + Math.exp(-score.take()));
  }

  /** The regression's features. Sentences with no parse have a regression of their own. */
  public static void features(double byWords, @Nullable Parsed parsed, Features features) {
    Name label = label(parsed != null);
    features.add(label);
    features.add(label, Key.ODDS.get(), logOdds(byWords) / 2);
    if (parsed != null) {
      RerankerFeatures best = parsed.features.best();
      features.add(label, Key.RIGHT.get(), logOdds(parsed.confidence) / 3);
      features.add(label, Key.ROOT.get(), -Math.log1p(-best.logRoot()));
      features.add(label, Key.LIKENESS.get(), 3 * best.likenessToAny());
      features.add(label, Key.UNEXPLAINED.get(), best.shortfall());
      features.add(label, Key.WEAKEST_PART.get(), best.weakest());
    }
  }

  /** The name of a regression, which is also that of its bias. */
  public static Name label(boolean parsed) {
    return parsed ? Key.IRRELEVANT.get() : Key.IRRELEVANT.get().and(Key.MISSING.get());
  }

  private static double logOdds(double chance) {
    double bounded = Math.max(LEAST, Math.min(1 - LEAST, chance));
    return StrictMath.log(bounded / (1 - bounded));
  }

  public void write(Packer out) {
    classifier.write(out);
    weights.write(out);
    out.list(taught, key -> out.bits(key, Long.BYTES));
  }

  public static Relevance read(Unpacker in) {
    return new Relevance(Classifier.read(in), Weights.read(in), new TreeSet<>(in.list(in::key)));
  }
}
