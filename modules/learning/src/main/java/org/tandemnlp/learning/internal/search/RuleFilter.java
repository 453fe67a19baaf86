package org.tandemnlp.learning.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.learning.internal.feature.FactorLabel;
import org.tandemnlp.learning.internal.feature.FeatureExtractor;
import org.tandemnlp.learning.internal.feature.FragmentFeatures;
import org.tandemnlp.learning.internal.feature.SentenceContext;
import org.tandemnlp.learning.internal.feature.Setting;
import org.tandemnlp.learning.internal.feature.WordType;
import org.tandemnlp.learning.internal.grammar.Automaton;
import org.tandemnlp.learning.internal.grammar.CompiledGrammar;
import org.tandemnlp.learning.internal.grammar.CompiledRule;
import org.tandemnlp.learning.internal.grammar.Shape;
import org.tandemnlp.learning.internal.grammar.TextPlace;
import org.tandemnlp.mrl.internal.Term;

/** Picks the few grammar that some word of a sentence speaks for. */
public final class RuleFilter {

  /** Open grammar that one look at a sentence decides on. */
  private record Family(FragmentFeatures fragment, List<Shape> triggered, boolean always) {}

  private final FeatureExtractor extractor;
  private final List<CompiledRule> all;
  private final List<Map.Entry<Family, Ints>> families;

  /** By stem, the lexical grammar whose last word may have it. */
  private final List<Ints> byStem = new ArrayList<>();

  /** By text place, the open rules that can only be there for its sake. */
  private final List<BitSet> byTextPlace = new ArrayList<>();

  private final BitSet wordless = new BitSet();

  public RuleFilter(FeatureExtractor extractor) {
    this.extractor = extractor;
    CompiledGrammar grammar = extractor.grammar();
    all = grammar.rules();
    while (byStem.size() < grammar.stems().size()) {
      byStem.add(new Ints());
    }
    Map<Family, Ints> open = new LinkedHashMap<>();
    for (int index = 0; index < all.size(); index++) {
      add(all.get(index), index, open);
    }
    families = List.copyOf(open.entrySet());
    for (TextPlace place : grammar.inventory().texts()) {
      BitSet wrappers = new BitSet();
      IntStream.range(0, all.size())
          .filter(index -> wraps(all.get(index), place))
          .forEach(wrappers::set);
      byTextPlace.add(wrappers);
    }
  }

  private boolean wraps(CompiledRule rule, TextPlace place) {
    List<Automaton.Argument> arguments = rule.automaton().arguments();
    return rule.origin() == CompiledRule.Origin.OPEN
        && arguments.size() == 1
        && arguments.get(0).nonterminal().site().label().equals(place.label())
        && !extractor.grammar().fits(extractor.grammar().root(), rule);
  }

  private void add(CompiledRule rule, int index, Map<Family, Ints> open) {
    List<List<Integer>> words = rule.automaton().needs().words();
    if (rule.rule() == null) {
      boolean always = rule.fragment() instanceof Term.Hole;
      Family family =
          new Family(extractor.fragment(rule), rule.automaton().needs().triggers(), always);
      open.computeIfAbsent(family, f -> new Ints()).add(index);
    } else if (words.isEmpty()) {
      wordless.set(index);
    } else {
      words.get(words.size() - 1).forEach(stem -> byStem.get(stem).add(index));
    }
  }

  /** The places in {@link CompiledGrammar#rules} of those that the sentence is likely to need. */
  public BitSet likely(SentenceContext context, List<FactorLabel.Axiom> axioms) {
    BitSet chosen = of(context, extractor.settings().get(Setting.RULE_FLOOR));
    for (FactorLabel.Axiom axiom : axioms) {
      if (axiom.text() != null) {
        chosen.or(byTextPlace.get(axiom.text().label()));
      }
    }
    return chosen;
  }

  /** The same for all that it could use. */
  public BitSet possible(SentenceContext context) {
    return of(context, 0);
  }

  private BitSet of(SentenceContext context, double least) {
    BitSet chosen = new BitSet(all.size());
    chosen.or(wordless);
    List<WordType> rare = new ArrayList<>();
    for (int position = 0; position < context.length(); position++) {
      if (context.stem(position) >= 0) {
        addLexical(byStem.get(context.stem(position)), context, chosen);
      }
      if (context.word(position).frequency() < extractor.settings().count(Setting.RARE_LOOKALIKE)) {
        rare.add(context.word(position));
      }
    }
    for (Map.Entry<Family, Ints> entry : families) {
      Family family = entry.getKey();
      if (isWanted(family, context, rare, least) && isTriggered(family.triggered, context)) {
        for (int i = 0; i < entry.getValue().size(); i++) {
          chosen.set(entry.getValue().get(i));
        }
      }
    }
    return chosen;
  }

  private void addLexical(Ints candidates, SentenceContext context, BitSet chosen) {
    for (int i = 0; i < candidates.size(); i++) {
      if (context.hasWords(all.get(candidates.get(i)).automaton().needs().words())) {
        chosen.set(candidates.get(i));
      }
    }
  }

  private boolean isWanted(
      Family family, SentenceContext context, List<WordType> rare, double least) {
    if (family.always || least == 0 || isExpected(family.fragment, context, least)) {
      return true;
    }
    for (int i = 0; context.looksLike(family.fragment) && i < rare.size(); i++) {
      if (rare.get(i).looksLike(family.fragment)) {
        return true;
      }
    }
    return false;
  }

  private boolean isExpected(FragmentFeatures fragment, SentenceContext context, double least) {
    if (!context.proposals().exist()) {
      return fragment.expected(context) >= least;
    }
    double floor = extractor.settings().get(Setting.OCCURRENCE_FLOOR);
    double occurs = fragment.occurs(context);
    return occurs >= least
        || (occurs >= floor && fragment.expected(context) >= least)
        || fragment.chanceAsRoot(context) >= floor;
  }

  private static boolean isTriggered(List<Shape> parts, SentenceContext context) {
    return parts.isEmpty() || context.triggers(parts)[0] < context.length();
  }
}
