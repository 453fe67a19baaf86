package org.tandemnlp.learning.internal.train;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.tandemnlp.learning.internal.corpus.NumberedTree;
import org.tandemnlp.learning.internal.feature.Axioms;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf;
import org.tandemnlp.learning.internal.search.ForcedGrammar;
import org.tandemnlp.learning.internal.search.ForcedNetwork;
import org.tandemnlp.learning.internal.search.FreeNetwork;

/**
 * An example with all that does not change from one pass of training to the next.
 *
 * @param axioms those that the sentence offers, and the texts that its meaning needs
 * @param rivals the rules of the free forest: those that the sentence speaks for, and those that
 *     its meaning needs
 */
record TrainingInstance(
    SentenceContext context,
    List<Axiom> axioms,
    NumberedTree tree,
    ForcedNetwork forced,
    BitSet rivals) {
  static TrainingInstance of(
      SentenceContext context,
      NumberedTree tree,
      List<SemiMarkovCrf.Segment> texts,
      FreeNetwork free) {
    FeatureExtractor extractor = free.extractor();
    CompiledGrammar grammar = extractor.grammar();
    List<Axiom> axioms = Axioms.of(context, extractor, texts);
    ForcedGrammar forced = new ForcedGrammar(tree, grammar, context, axioms);
    BitSet rivals = free.filter().likely(context, axioms);
    Set<CompiledRule> needed = forced.rules();
    for (int index = 0; index < grammar.rules().size(); index++) {
      if (needed.contains(grammar.rules().get(index))) {
        rivals.set(index);
      }
    }
    return new TrainingInstance(
        context, axioms, tree, ForcedNetwork.of(forced, extractor, axioms), rivals);
  }

  String answer() {
    return tree.text(0);
  }
}
