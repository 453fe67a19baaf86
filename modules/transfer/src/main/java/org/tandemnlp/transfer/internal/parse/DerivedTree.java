package org.tandemnlp.transfer.internal.parse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.morphology.Generator;
import org.tandemnlp.transfer.internal.morphology.Reading;

/**
 * A node of a finished tree, with all below it.
 *
 * @param pair the same for the source and target nodes that come from one pair of trees
 * @param reading the source word that anchors the pair, or that fills the leaf
 * @param lemma null but for a word
 * @param form the word as written; for a target word, null until it is generated
 */
public record DerivedTree(
    String category,
    int pair,
    boolean anchor,
    Reading reading,
    @Nullable String lemma,
    @Nullable String form,
    Features features,
    List<DerivedTree> children) {
  /** A word or mark that belongs to no pair. */
  static DerivedTree word(Reading reading, String lemma, @Nullable String form, Features features) {
    return new DerivedTree(reading.category(), 0, false, reading, lemma, form, features, List.of());
  }

  /** Trees side by side, under a root that has no category. */
  static DerivedTree row(List<DerivedTree> trees) {
    return trees.size() == 1
        ? trees.get(0)
        : new DerivedTree("", 0, false, trees.get(0).reading, null, null, Features.NONE, trees);
  }

  /** The same, with the children and the number of the pair changed. */
  DerivedTree with(int number, List<DerivedTree> below) {
    return new DerivedTree(category, number, anchor, reading, lemma, form, features, below);
  }

  /** The same, with every pair's number raised. */
  DerivedTree after(int pairs) {
    return with(pair == 0 ? 0 : pair + pairs, children.stream().map(c -> c.after(pairs)).toList());
  }

  int pairs() {
    return Math.max(pair, children.stream().mapToInt(DerivedTree::pairs).max().orElse(0));
  }

  Stream<DerivedTree> words() {
    return lemma != null ? Stream.of(this) : children.stream().flatMap(DerivedTree::words);
  }

  /** The words, in order. */
  public List<Generator.Leaf> leaves() {
    return lemma != null
        ? List.of(new Generator.Leaf(category, lemma, features))
        : children.stream().flatMap(child -> child.leaves().stream()).toList();
  }
}
