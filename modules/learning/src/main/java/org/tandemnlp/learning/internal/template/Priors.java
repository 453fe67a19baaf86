package org.tandemnlp.learning.internal.template;

import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.feature.Weights;

/** The features that hold in any domain, and the weights from which training starts. */
public final class Priors {
  static final Name EXPECTED = Name.of("the sentence leads one to expect it");
  static final Name SHAPE_AFFINITY = Name.of("a word goes with the fragment");
  static final Name ATOM_AFFINITY = Name.of("a word goes with an operator");
  static final Name RESEMBLANCE = Name.of("a word looks like an operator");
  static final Name USUAL = Name.of("how usual it is in this place");
  static final Name NO_WORD = Name.of("takes no word");
  static final Name UNSAID = Name.of("unsaid");

  private Priors() {}

  public static Weights start() {
    Weights weights = new Weights();
    weights.add(SHAPE_AFFINITY.key(Name.ALWAYS), 0.5);
    weights.add(ATOM_AFFINITY.key(Name.ALWAYS), 0.5);
    weights.add(RESEMBLANCE.key(Name.ALWAYS), 1);
    weights.add(USUAL.key(Name.ALWAYS), 0.5);

    weights.add(NO_WORD.key(Name.ALWAYS), -2);
    weights.add(UNSAID.key(Name.ALWAYS), -2);
    return weights;
  }
}
