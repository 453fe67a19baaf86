package org.tandemnlp.learning.internal.train;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Cooccurrences.Row;
import org.tandemnlp.learning.internal.corpus.MeaningTree;
import org.tandemnlp.learning.internal.feature.Axioms;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.learning.internal.search.ForcedGrammar;
import org.tandemnlp.learning.internal.search.ForcedNetwork;
import org.tandemnlp.learning.internal.search.FreeNetwork;

/** A example with all that does not change from one pass of training to the next. */
public record TrainingInstance(
    SentenceContext context,
    List<Axiom> axioms,
    MeaningTree tree,
    ForcedNetwork forced,
    BitSet rivals) {

  public static TrainingInstance of(
      AlignedExample example, @Nullable Map<String, Row> share, FreeNetwork free) {
    FeatureExtractor extractor = free.extractor();
    CompiledGrammar grammar = extractor.grammar();
    SentenceContext context = extractor.vocabulary().context(example.utterance(), share);
    List<Axiom> axioms = Axioms.of(context, extractor);
    ForcedGrammar forced = new ForcedGrammar(example.tree(), grammar, context, axioms);
    BitSet rivals = free.filter().likely(context);
    Set<CompiledRule> needed = forced.rules();
    for (int index = 0; index < grammar.rules().size(); index++) {
      if (needed.contains(grammar.rules().get(index))) {
        rivals.set(index);
      }
    }
    return new TrainingInstance(
        context, axioms, example.tree(), ForcedNetwork.of(forced, extractor, axioms), rivals);
  }

  public String answer() {
    return tree.text(0);
  }
}
