package org.tandemnlp.learning.internal.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandemnlp.learning.internal.grammar.Nonterminal.Heads;
import org.tandemnlp.learning.internal.grammar.Nonterminal.Site;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Default;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Echo;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/** Numbers the shapes, steps, stems and nonterminals of a grammar while its rules are compiled. */
final class SymbolTable {
  private record NonterminalKey(String place, String type, Heads heads) {}

  private final Language language;
  private final RuleInventory inventory;
  private final Set<String> silent;
  private final Set<String> textLabels;
  private final Map<String, List<Term>> defaults = new HashMap<>();
  private final Map<String, Shape> shapes = new LinkedHashMap<>();
  private final Map<Step.Action, Step> steps = new LinkedHashMap<>();
  private final Map<String, Integer> stems = new HashMap<>();
  private final Map<NonterminalKey, Nonterminal> nonterminals = new LinkedHashMap<>();

  SymbolTable(Language language, RuleInventory inventory) {
    this.language = language;
    this.inventory = inventory;
    textLabels = inventory.texts().stream().map(TextPlace::label).collect(Collectors.toSet());
    silent = new HashSet<>(inventory.unsaid().silent());
    for (Default unsaid : inventory.unsaid().defaults()) {
      defaults.computeIfAbsent(unsaid.place(), place -> new ArrayList<>()).add(unsaid.term());
    }
  }

  RuleInventory inventory() {
    return inventory;
  }

  boolean canBeWhole(Term fragment) {
    return language.accepts(language.start(), fragment.type());
  }

  /** The parts of a fragment that are nearly always said. */
  List<Shape> triggered(Term fragment) {
    return Fragments.parts(fragment).stream()
        .filter(part -> !canBeWhole(part) && !silent.contains(Fragments.shape(part)))
        .map(this::shape)
        .toList();
  }

  Shape shape(Term fragment) {
    return shapes.computeIfAbsent(
        Fragments.shape(fragment), text -> Shape.ofFragment(shapes.size(), fragment));
  }

  /** The numbers of some stems that a rule spells out. */
  List<Integer> numbers(List<String> spelled) {
    return spelled.stream().map(stem -> stems.computeIfAbsent(stem, s -> stems.size())).toList();
  }

  Step step(Step.Action action) {
    return steps.computeIfAbsent(action, key -> new Step(steps.size(), action));
  }

  /** Where a fragment's child stands. */
  Site site(Term.Node parent, int child) {
    return new Site(
        Fragments.place(parent, child),
        Fragments.head(parent),
        parent.children().get(child).type(),
        TextPlace.label(parent, child, textLabels::contains));
  }

  Nonterminal root() {
    return nonterminal(Site.alone(Fragments.WHOLE, language.start()), Heads.ANY);
  }

  /** The argument of the rule that only puts words around a value which is the whole meaning. */
  Nonterminal wholeValue() {
    return nonterminal(Site.alone(Site.WHOLE_VALUE, language.start()), Heads.ANY);
  }

  Nonterminal nonterminal(Site site, Heads heads) {
    return nonterminals.computeIfAbsent(
        new NonterminalKey(site.place(), site.type(), heads),
        key -> {
          List<CompiledRule> omissions = omissions(site);
          omissions.removeIf(omission -> !heads.admits(omission.head()));
          return new Nonterminal(nonterminals.size(), site, heads, List.copyOf(omissions));
        });
  }

  private List<CompiledRule> omissions(Site site) {
    List<CompiledRule> omissions = new ArrayList<>();
    for (Term term : defaults.getOrDefault(site.place(), List.of())) {
      if (language.accepts(site.type(), term.type())) {
        omissions.add(CompiledRule.unsaid(term, shape(term), language.canonical(term)));
      }
    }
    for (Echo echo : inventory.unsaid().echoes()) {
      if (echo.place().equals(site.place()) && language.accepts(site.type(), echo.type())) {
        Shape shape = Shape.ofCategory("same " + echo.head());
        omissions.add(
            CompiledRule.echo(new CompiledRule.Category(shape, echo.head(), echo.type())));
      }
    }
    return omissions;
  }

  List<Shape> shapes() {
    return List.copyOf(shapes.values());
  }

  List<Step> steps() {
    return List.copyOf(steps.values());
  }

  Map<String, Integer> stems() {
    return stems;
  }

  List<Nonterminal> nonterminals() {
    return List.copyOf(nonterminals.values());
  }
}
