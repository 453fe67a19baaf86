package org.tandemnlp.learning.internal.search;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Network;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.WordType;
import org.tandemnlp.learning.internal.grammar.Nonterminal;
import org.tandemnlp.learning.internal.linear.Weights;

/**
 * Weights and, if they no longer change, tables of what has been worked out from them. An entry of
 * zero is not known yet. Threads may race to fill one, and then write the same value.
 */
public final class PotentialCache {
  /** The most entries in the tables of all words together: 16 MB. */
  private static final int MOST_ENTRIES = 4 << 20;

  private final Weights weights;
  private final FeatureExtractor extractor;
  private final boolean settled;
  private final Map<WordType, float[]> words = new ConcurrentHashMap<>();
  private final float[][] members;

  private PotentialCache(Weights weights, FeatureExtractor extractor, boolean settled) {
    this.weights = weights;
    this.extractor = extractor;
    this.settled = settled;
    members = new float[extractor.grammar().nonterminals().size()][];
  }

  /** For the weights of a finished model, on sentences that are not among its examples. */
  public static PotentialCache settled(Weights weights, FeatureExtractor extractor) {
    return new PotentialCache(weights, extractor, true);
  }

  /** For weights that change from one sentence to the next. */
  public static PotentialCache changing(Weights weights, FeatureExtractor extractor) {
    return new PotentialCache(weights, extractor, false);
  }

  Weights weights() {
    return weights;
  }

  FeatureExtractor extractor() {
    return extractor;
  }

  /** A word's table: what each fragment gives for taking it, and then what it gives each step. */
  float[] table(WordType word) {
    int size = extractor.grammar().shapes().size() + extractor.contextEntries();
    if (!settled) {
      return new float[size];
    }
    float[] table = words.get(word);
    if (table == null) {
      if ((long) words.size() * size > MOST_ENTRIES) {
        words.clear();
      }
      table = words.computeIfAbsent(word, t -> new float[size]);
    }
    return table;
  }

  /** A nonterminal's table, by member; null if none is kept. */
  float @Nullable [] table(Nonterminal nonterminal) {
    // What the root takes depends on the sentence.
    if (!settled || nonterminal.index() == Network.ROOT) {
      return null;
    }
    float[] table = members[nonterminal.index()];
    if (table == null) {
      table = new float[extractor.grammar().members(nonterminal).length];
      members[nonterminal.index()] = table;
    }
    return table;
  }
}
