package org.tandemnlp.learning.internal.train;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What learning found out about its examples, which are known by their places in the corpus.
 *
 * @param accuracy the share that were right when held out
 * @param contradictions each is the examples of one sentence that has several meanings
 * @param underivable those that no rules derive, and that are known only word for word
 * @param threshold if a precision was asked for, what it takes
 */
public record Summary(
    int examples,
    double accuracy,
    List<List<Integer>> contradictions,
    List<Integer> underivable,
    @Nullable Threshold threshold,
    @Nullable Irrelevant irrelevant) {
  /**
   * The examples that mean nothing, the share of them turned away when held out, and the same share
   * of the others.
   */
  public record Irrelevant(long examples, double turnedAway, double othersTurnedAway) {}

  /**
   * A least confidence, with the share of held-out examples that it answered, and the share of
   * those right.
   */
  public record Threshold(double confidence, double coverage, double precision) {}
}
