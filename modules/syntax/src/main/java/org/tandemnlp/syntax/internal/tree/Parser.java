package org.tandemnlp.syntax.internal.tree;

import java.util.List;

/** Finds the likeliest trees of a sentence. A parser serves any number of threads. */
public interface Parser extends KnownWords {
  /** Up to {@code best} trees, or else a {@link Refusal}. */
  Analysis search(List<String> words, int best, Budget budget);

  /** Whether the probabilities of the trees mean anything. */
  default boolean isWeighted() {
    return true;
  }

  default Analysis parse(List<String> words, int best, int maxLength) {
    try {
      return search(words, best, new Budget(words.size(), maxLength));
    } catch (Refusal refusal) {
      return refusal.analysis();
    }
  }
}
