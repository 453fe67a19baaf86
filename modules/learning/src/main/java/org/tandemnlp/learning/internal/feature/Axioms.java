package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.mrl.internal.Term;

/** Finds the values that a sentence offers, and says which features each has. */
public final class Axioms {
  private Axioms() {}

  public static List<Axiom> of(SentenceContext context, FeatureExtractor extractor) {
    CompiledGrammar grammar = extractor.grammar();
    List<Axiom> axioms = new ArrayList<>();
    for (Mention mention : context.utterance().mentions()) {
      Span span = new Span(mention.start(), mention.end());
      for (Term reading : grammar.values().readings(mention)) {
        CompiledRule rule = grammar.value(reading, mention.category());
        List<Name> traits =
            grammar.inventory().isLogLinear() ? traits(context, rule, mention) : List.of();
        axioms.add(new Axiom(rule, span, extractor.fragment(rule).name(), traits));
      }
    }
    for (RuleInventory.Copy copy : grammar.inventory().copies()) {
      new CopyAxioms(context, extractor, copy).addTo(axioms);
    }
    return axioms;
  }

  private static List<Name> traits(SentenceContext context, CompiledRule rule, Mention mention) {
    List<Name> traits = new ArrayList<>();
    traits.add(Key.VALUE.get().and(rule.text()).and(context.word(mention.start()).text()));
    traits.add(Key.VALUE_LENGTH.get().and(Integer.toString(mention.end() - mention.start())));
    if (!mention.variant().isEmpty()) {
      // Any word may speak for an unusual reading, as "dinner" does for 7 pm.
      Name variant = Key.VARIANT.with(mention.variant());
      traits.add(variant);
      for (int word = 0; word < context.length(); word++) {
        traits.add(variant.and(context.word(word).text()));
      }
    }
    return traits;
  }
}
