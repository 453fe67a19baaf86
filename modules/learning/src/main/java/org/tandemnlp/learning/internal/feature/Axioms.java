package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.grammar.TextPlace;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf.Segment;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/** Finds the values that a sentence offers, and says which features each has. */
public final class Axioms {
  private Axioms() {}

  public static List<Axiom> of(SentenceContext context, FeatureExtractor extractor) {
    return of(context, extractor, List.of());
  }

  /** The same, with some texts that the tagger may have passed over. */
  public static List<Axiom> of(
      SentenceContext context, FeatureExtractor extractor, List<Segment> also) {
    CompiledGrammar grammar = extractor.grammar();
    List<Axiom> axioms = new ArrayList<>();
    for (Mention mention : context.utterance().mentions()) {
      Span span = new Span(mention.start(), mention.end());
      for (Term reading : grammar.values().readings(mention)) {
        CompiledRule rule = grammar.value(reading, mention.category());
        List<Name> traits =
            grammar.inventory().isLogLinear() ? traits(context, rule, mention) : List.of();
        axioms.add(new Axiom(rule, span, extractor.fragment(rule).name(), traits, null));
      }
    }
    Set<Segment> segments =
        new LinkedHashSet<>(
            context.proposals().segments(extractor.settings().get(Setting.TEXT_FLOOR)));
    segments.addAll(also);
    segments.forEach(segment -> addText(segment, context, extractor, axioms));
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

  private static void addText(
      Segment segment, SentenceContext context, FeatureExtractor extractor, List<Axiom> axioms) {
    CompiledGrammar grammar = extractor.grammar();
    Language language = grammar.language();
    TextPlace place = grammar.inventory().texts().get(segment.label());
    Span span = new Span(segment.start(), segment.end());
    String content = place.content(context.utterance(), span);
    for (int production : place.productions()) {
      language
          .literalOf(language.productions().get(production), content)
          .map(literal -> grammar.text(literal, place))
          .ifPresent(
              rule ->
                  axioms.add(
                      new Axiom(rule, span, extractor.fragment(rule).name(), List.of(), segment)));
    }
  }
}
