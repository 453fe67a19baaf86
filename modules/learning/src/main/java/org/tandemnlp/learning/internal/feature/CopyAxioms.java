package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.feature.FactorLabel.Axiom;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Copies;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** Offers stretches whose first and last words are capitalized or rare, as literals of one kind. */
final class CopyAxioms {
  private final SentenceContext context;
  private final FeatureExtractor extractor;
  private final RuleInventory.Copy copy;
  private final boolean asWritten;
  private final int rare;

  CopyAxioms(SentenceContext context, FeatureExtractor extractor, RuleInventory.Copy copy) {
    this.context = context;
    this.extractor = extractor;
    this.copy = copy;
    asWritten = copy.spelling() == RuleInventory.CopyForm.AS_WRITTEN;
    rare = extractor.settings().count(Setting.COPY_RARE);
  }

  void addTo(List<Axiom> axioms) {
    CompiledGrammar grammar = extractor.grammar();
    Production production = grammar.language().productions().get(copy.production());
    int longest = asWritten ? extractor.settings().count(Setting.COPY_LENGTH) : 2;
    for (int start = 0; start < context.length(); start++) {
      for (int end = start + 1; end <= Math.min(context.length(), start + longest); end++) {
        if (standsOut(start) && standsOut(end - 1)) {
          String text = Copies.spell(context.utterance(), start, end, copy);
          if (grammar.language().admits(production, text)) {
            CompiledRule rule = grammar.value(new Term.Literal(production, text), Copies.CATEGORY);
            axioms.add(
                new Axiom(
                    rule,
                    new Span(start, end),
                    extractor.fragment(rule).name(),
                    traits(start, end, text),
                    null));
          }
        }
      }
    }
  }

  private boolean standsOut(int position) {
    return context.word(position).frequency() <= rare
        || (asWritten && "X9".indexOf(look(position).charAt(0)) >= 0);
  }

  private List<Name> traits(int start, int end, String text) {
    List<Name> traits = new ArrayList<>();
    traits.add(Key.COPY_TEXT.with(text));
    traits.add(Key.COPY_LENGTH.with(end - start));
    traits.add(Key.COPY_START.with(look(start), look(start - 1).charAt(0)));
    traits.add(Key.COPY_END.with(look(end - 1), look(end).charAt(0)));
    traits.add(Key.COPY_FOLLOWS.with(look(start - 1)));
    traits.add(Key.COPY_PRECEDES.with(look(end)));
    for (int position = start; position < end; position++) {
      traits.add(Key.COPY_HOLDS.with(look(position)));
      traits.add(Key.COPY_HOLDS_WORD.with(context.word(position).text()));
    }
    return traits.stream().map(Name.of(copy.spelling().name())::and).toList();
  }

  /** A word's case, and how well it is known. Stored keys hold this text. */
  private String look(int position) {
    if (position < 0 || position >= context.length()) {
      return "edge";
    }
    Utterance utterance = context.utterance();
    int first = utterance.text().codePointAt(utterance.words().get(position).begin());
    String letter =
        Character.isDigit(first) ? "9" : Character.isUpperCase(first) && position > 0 ? "X" : "x";
    int frequency = context.word(position).frequency();
    return letter + (frequency == 0 ? " new" : frequency <= rare ? " rare" : " common");
  }
}
