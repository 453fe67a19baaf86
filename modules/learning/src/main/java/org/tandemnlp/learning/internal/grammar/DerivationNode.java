package org.tandemnlp.learning.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf;
import org.tandemnlp.mrl.internal.Term;

/**
 * One use of a rule in a derivation. It spans the words from start up to end, which are none if it
 * is unsaid.
 *
 * @param term the part of the meaning that it gives, with its arguments in place
 * @param hole the hole of its parent that it fills
 * @param words the positions of the words that it takes itself
 * @param factors its own factors in the forest
 * @param text the segment that the tagger proposed, if it is a text
 * @param arguments in the sentence's order, with the unsaid ones last
 */
public record DerivationNode(
    CompiledRule rule,
    Term term,
    int hole,
    Span span,
    List<Integer> words,
    List<Integer> factors,
    SemiMarkovCrf.@Nullable Segment text,
    List<DerivationNode> arguments) {
  /** This node and all within it, parents first. */
  public List<DerivationNode> all() {
    List<DerivationNode> all = new ArrayList<>();
    collect(all);
    return all;
  }

  private void collect(List<DerivationNode> all) {
    all.add(this);
    arguments.forEach(argument -> argument.collect(all));
  }
}
