package org.tandemnlp.transfer.internal.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.morphology.Generator;

/**
 * A node of a finished tree, with all below it.
 *
 * @param pair the same for the source and target nodes that come from one pair of trees
 * @param lemma null but for a word
 * @param form the word as written; for a target word, null until it is generated
 */
public record DerivedTree(
    String category,
    int pair,
    boolean anchor,
    @Nullable String lemma,
    @Nullable String form,
    Features features,
    List<DerivedTree> children) {
  /** The words, in order. */
  public List<Generator.Leaf> leaves() {
    return lemma != null
        ? List.of(new Generator.Leaf(category, lemma, features))
        : children.stream().flatMap(child -> child.leaves().stream()).toList();
  }
}
