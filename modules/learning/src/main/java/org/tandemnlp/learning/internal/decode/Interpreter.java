package org.tandemnlp.learning.internal.decode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.WorkLimitException;
import org.tandemnlp.learning.internal.feature.Axioms;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.NearestNeighbors;
import org.tandemnlp.learning.internal.feature.RerankerFeatures;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.grammar.Candidate;
import org.tandemnlp.learning.internal.search.FreeNetwork;
import org.tandemnlp.learning.internal.search.PotentialCache;
import org.tandemnlp.learning.internal.search.Potentials;
import org.tandemnlp.mrl.internal.Term;

/**
 * Takes a sentence from its words to its ranked meanings, under one set of weights. It serves one
 * thread.
 */
public final class Interpreter {
  /** A sentence with its potentials, which last until the next sentence, and its meanings. */
  public record Parse(
      Potentials potentials, MeaningSearch.Meanings meanings, List<RerankerFeatures> contenders) {}

  private final FeatureExtractor extractor;
  private final PotentialCache cache;
  private final NearestNeighbors neighbors;
  private final MeaningSearch search;

  public Interpreter(FreeNetwork network, PotentialCache cache, NearestNeighbors neighbors) {
    extractor = network.extractor();
    this.cache = cache;
    this.neighbors = neighbors;
    search = new MeaningSearch(network);
  }

  /**
   * Finds the meanings of a sentence.
   *
   * @param self the example that the sentence is, or -1
   * @throws WorkLimitException if a search takes too long
   */
  public Parse parse(SentenceContext context, int wanted, int self) {
    Potentials potentials = search.potentials(cache, context, Axioms.of(context, extractor));
    MeaningSearch.Meanings meanings = search.meanings(potentials, wanted);
    return new Parse(
        potentials,
        meanings,
        RerankerFeatures.of(extractor, context, meanings.contenders(), neighbors, self));
  }

  /** The contenders alone; none if the search takes too long. */
  public List<RerankerFeatures> contenders(SentenceContext context, int self) {
    try {
      return parse(context, 1, self).contenders;
    } catch (WorkLimitException e) {
      return List.of();
    }
  }

  /** A derivation of a given meaning over the last sentence, if the rules have one. */
  @Nullable Candidate derive(Parse parse, Term meaning) {
    return search.derive(parse.potentials, meaning);
  }
}
