package org.tandemnlp.transfer.internal.grammar;

import java.util.List;
import org.tandemnlp.transfer.internal.feature.Features;

/** One sense of a word or expression, with its translation and the pairs that it anchors. */
public record Entry(
    Word word, Features features, String target, Features targetFeatures, List<TreePair> pairs) {
  /** As a lemma, any name or number that has no entry; as a target, a copy of it. */
  public static final String ANY = "*";

  /** A lemma in a category. */
  public record Word(String category, String lemma) {}
}
