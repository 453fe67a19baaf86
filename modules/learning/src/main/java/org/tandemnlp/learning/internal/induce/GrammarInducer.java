package org.tandemnlp.learning.internal.induce;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.RuleInventory;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Copy;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** Looks through the examples, and decides which rules the default learner gets to weigh. */
public final class GrammarInducer {
  /** In how many examples a thing must occur to be kept. */
  private static final int LEXICAL_RULE = 4;

  private static final int COMPOSED_RULE = 2;
  private static final int COPYABLE_CONSTANT = 3;
  private static final int SPELLING = 3;

  private final Language language;
  private final List<AlignedExample> examples;
  private final Set<Component> without;

  private GrammarInducer(Language language, List<AlignedExample> examples, Set<Component> without) {
    this.language = language;
    this.examples = examples;
    this.without = without;
  }

  public static RuleInventory of(
      Language language, List<AlignedExample> examples, Set<Component> without) {
    return new GrammarInducer(language, examples, without).inventory();
  }

  private RuleInventory inventory() {
    ListConstraints lists = new ListConstraints(examples);
    UnsaidParts unsaid = new UnsaidParts(examples);
    List<Copy> copies = unless(Component.COPIED_NAMES, this::copies);
    Set<Term> open = seen(!copies.isEmpty());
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
        copies,
        unless(Component.LEXICAL_RULES, this::lexical),
        List.of());
  }

  private <E> List<E> unless(Component component, Supplier<List<E>> part) {
    return without.contains(component) ? List.of() : part.get();
  }

  /** The smallest fragments of the examples. What can be copied needs none, unless it is common. */
  private Set<Term> seen(boolean copying) {
    Set<Term> seen = new LinkedHashSet<>();
    Counter<Term> constants = new Counter<>();
    for (AlignedExample example : examples) {
      Arrays.stream(example.fragments(copying)).filter(Objects::nonNull).forEach(seen::add);
      Arrays.stream(example.fragments(false)).filter(Objects::nonNull).forEach(constants::add);
      if (example.anchors().covers(0)) {
        seen.add(new Term.Hole(0, language.start()));
      }
    }
    seen.addAll(constants.atLeast(COPYABLE_CONSTANT));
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

  /** The extracted rules that several examples give, and that have a word and no list. */
  private List<Rule> lexical() {
    Counter<Rule> rules = new Counter<>();
    examples.forEach(example -> example.rules().stream().distinct().forEach(rules::add));
    return rules.atLeast(LEXICAL_RULE).stream()
        .filter(rule -> rule.phrase().stream().anyMatch(Symbol.Stem.class::isInstance))
        .filter(rule -> rule.fragment().nodes().stream().noneMatch(GrammarInducer::isList))
        .toList();
  }

  private static boolean isList(Term term) {
    return term instanceof Term.Node node && node.production().listSlot() >= 0;
  }

  /** A spelling is copied if it gives several literals that only one example has. */
  private List<Copy> copies() {
    Counter<String> uses = new Counter<>();
    Map<String, Copy> spellings = new LinkedHashMap<>();
    for (AlignedExample example : examples) {
      for (int node = 0; node < example.tree().size(); node++) {
        if (example.tree().term(node) instanceof Term.Literal literal) {
          uses.add(literal.text());
          example.copies(node).stream()
              .findFirst()
              .ifPresent(found -> spellings.put(literal.text(), found.copy()));
        }
      }
    }
    spellings.keySet().removeIf(text -> uses.of(text) > 1);
    Counter<Copy> copies = new Counter<>();
    spellings.values().forEach(copies::add);
    return copies.atLeast(SPELLING);
  }
}
