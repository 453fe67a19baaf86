package org.tandemnlp.learning.internal.induce;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.grammar.TextPlace;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** Looks through the examples, and decides which rules the default learner gets to weigh. */
public final class GrammarInducer {
  /** In how many examples a thing must occur to be kept. */
  private static final int COMPOSED_RULE = 2;

  private final Language language;
  private final List<AlignedExample> examples;
  private final List<TextPlace> texts;
  private final Set<Component> without;

  private GrammarInducer(
      Language language, TextPlaceInducer.Result marked, Set<Component> without) {
    this.language = language;
    examples = marked.examples();
    texts = marked.places();
    this.without = without;
  }

  public static RuleInventory of(
      Language language, TextPlaceInducer.Result marked, Set<Component> without) {
    return new GrammarInducer(language, marked, without).inventory();
  }

  private RuleInventory inventory() {
    ListConstraints lists = new ListConstraints(examples);
    UnsaidParts unsaid = new UnsaidParts(examples);

    Set<Term> open = seen();
    open.addAll(unless(Component.COMPOSED_RULES, this::composed));
    open.addAll(productions(open));
    return new RuleInventory(
        RuleInventory.Scoring.LOG_LINEAR,
        List.copyOf(open),
        without.contains(Component.LIST_HABITS)
            ? RuleInventory.Lists.NONE
            : new RuleInventory.Lists(lists.singulars(), lists.precedences()),
        new RuleInventory.Unsaid(
            unsaid.silent(),
            unless(Component.UNSAID_PARTS, unsaid::defaults),
            unless(Component.REPEATED_PARTS, unsaid::echoes)),
        texts,
        List.of(),
        List.of(),
        List.of());
  }

  private <E> List<E> unless(Component component, Supplier<List<E>> part) {
    return without.contains(component) ? List.of() : part.get();
  }

  /** The smallest fragments of the examples. A value that its sentence gives needs none. */
  private Set<Term> seen() {
    Set<Term> seen = new LinkedHashSet<>();
    for (AlignedExample example : examples) {
      Arrays.stream(example.fragments()).filter(Objects::nonNull).forEach(seen::add);
      if (example.anchors().covers(0)) {
        seen.add(new Term.Hole(0, language.start()));
      }
    }

    if (seen.isEmpty()) {
      seen.add(new Term.Hole(0, language.start()));
    }
    return seen;
  }

  /**
   * The productions that differ only in type from one that is in use, and those that no example
   * has, which words that look like their operators can still call up.
   */
  private List<Term> productions(Set<Term> open) {
    Set<String> bare = new HashSet<>();
    open.stream().filter(Fragments::isBare).forEach(term -> bare.add(Fragments.shape(term)));
    Set<String> used = new HashSet<>();
    for (AlignedExample example : examples) {
      for (Term term : example.tree().term(0).nodes()) {
        if (term instanceof Term.Node node) {
          used.add(node.production().shape());
        }
      }
    }
    return language.productions().stream()
        .filter(p -> bare.contains(p.shape()) || !(used.contains(p.shape()) || isValue(p)))
        .<Term>map(Fragments::bare)
        .toList();
  }

  private static boolean isValue(Production production) {
    return production.isLiteral()
        || (production.slots().isEmpty() && Fragments.isQuoted(production.shape()));
  }

  /** Pairs of nodes that the extractor merged, as when the words of one interrupt the other's. */
  private List<Term> composed() {
    Counter<Term> fragments = new Counter<>();
    examples.forEach(example -> example.rules().forEach(rule -> fragments.add(rule.fragment())));
    return fragments.atLeast(COMPOSED_RULE).stream()
        .filter(fragment -> fragment.nodes().stream().filter(this::isFilled).count() == 2)
        .filter(fragment -> fragment.nodes().stream().noneMatch(this::standsAlone))
        .toList();
  }

  private boolean isFilled(Term term) {
    return !(term instanceof Term.Hole);
  }

  /** A list has no fixed shape, and the others can wrap a phrase without merging. */
  private boolean standsAlone(Term term) {
    return term instanceof Term.Node node
        && (node.production().listSlot() >= 0
            || node.production().unsaid()
            || language.accepts(language.start(), node.type()));
  }
}
