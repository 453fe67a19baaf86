package org.tandemnlp.learning.internal.feature;

import java.util.EnumMap;
import java.util.Map;
import org.tandemnlp.learning.internal.linear.Weights;

/** The weights from which training starts. They are for features that hold in any domain. */
public final class InitialWeights {
  private static final Map<Key, Double> RERANKER =
      new EnumMap<>(
          Map.of(
              Key.TAGGER,
              0.5,
              Key.ROOT,
              0.2,
              Key.OCCURRENCES,
              0.8,
              Key.NEIGHBOR,
              0.3,
              Key.UNEXPLAINED_WORDS,
              -0.4,
              Key.UNSUPPORTED_PARTS,
              -0.2,
              Key.MISSING_PARTS,
              -0.4,
              Key.UNUSED_VALUES,
              -0.2,
              Key.EQUAL_ARGUMENTS,
              -1.0));

  private InitialWeights() {}

  public static Weights forForest() {
    Weights weights = new Weights();
    weights.add(Key.SHAPE_AFFINITY.alone(), 0.5);
    weights.add(Key.ATOM_AFFINITY.alone(), 0.5);
    weights.add(Key.RESEMBLANCE.alone(), 1);
    weights.add(Key.USUAL.alone(), 0.5);
    weights.add(Key.NO_WORD.alone(), -2);
    weights.add(Key.TAGGER.alone(), 1);
    weights.add(Key.ROOT.alone(), 1);
    weights.add(Key.OCCURRENCE.alone(), 0.3);
    weights.add(Key.TEXT.alone(), 2);
    weights.add(Key.UNSEEN_FORM.alone(), -3);
    weights.add(Key.UNSAID.alone(), -2);
    return weights;
  }

  /** The weights that keep the forest's order. */
  public static Weights withoutReranker() {
    Weights weights = new Weights();
    weights.add(Key.FOREST.alone(), 1);
    return weights;
  }

  public static Weights forReranker() {
    Weights weights = withoutReranker();
    RERANKER.forEach((key, weight) -> weights.add(key.alone(), weight));
    return weights;
  }

  /**
   * Takes to zero each weight that has turned against common sense. Where examples come in minimal
   * pairs, one that is held out is most like its opposite, and no new sentence is so.
   */
  public static void keepSigns(Weights reranker) {
    RERANKER.forEach(
        (key, start) -> {
          double weight = reranker.get(key.alone());
          if (weight * start < 0) {
            reranker.add(key.alone(), -weight);
          }
        });
  }
}
