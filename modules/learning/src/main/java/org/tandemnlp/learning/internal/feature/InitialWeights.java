package org.tandemnlp.learning.internal.feature;

import org.tandemnlp.learning.internal.linear.Weights;

/** The weights from which training starts. They are for features that hold in any domain. */
public final class InitialWeights {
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

  /** They keep the forest's order. */
  public static Weights forReranker() {
    Weights weights = new Weights();
    weights.add(Key.FOREST.alone(), 1);
    return weights;
  }
}
