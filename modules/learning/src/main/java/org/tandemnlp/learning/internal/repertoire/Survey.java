package org.tandemnlp.learning.internal.repertoire;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.tandemnlp.learning.internal.repertoire.Repertoire.Copy;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.rule.Symbol;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** Looks through the lessons, and decides which rules the default learner gets to weigh. */
public final class Survey {
  /** In how many examples a thing must occur to be kept. */
  private static final int LEXICAL_RULE = 4;

  private static final int COMPOSED_RULE = 2;
  private static final int COPYABLE_CONSTANT = 3;
  private static final int SPELLING = 3;

  private final Language language;
  private final List<Lesson> lessons;
  private final Set<Component> without;

  private Survey(Language language, List<Lesson> lessons, Set<Component> without) {
    this.language = language;
    this.lessons = lessons;
    this.without = without;
  }

  public static Repertoire of(Language language, List<Lesson> lessons, Set<Component> without) {
    return new Survey(language, lessons, without).repertoire();
  }

  private Repertoire repertoire() {
    Lists lists = new Lists(lessons);
    Unsaid unsaid = new Unsaid(lessons);
    List<Copy> copies = unless(Component.COPIED_NAMES, this::copies);
    Set<Term> open = seen(!copies.isEmpty());
    open.addAll(unless(Component.COMPOSED_RULES, this::composed));
    open.addAll(productions(open));
    return new Repertoire(
        List.copyOf(open),
        unsaid.silent(),
        unless(Component.LIST_HABITS, lists::singulars),
        unless(Component.LIST_HABITS, lists::precedences),
        unless(Component.UNSAID_PARTS, unsaid::defaults),
        unless(Component.REPEATED_PARTS, unsaid::echoes),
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
    Tally<Term> constants = new Tally<>();
    for (Lesson lesson : lessons) {
      Arrays.stream(lesson.fragments(copying)).filter(Objects::nonNull).forEach(seen::add);
      Arrays.stream(lesson.fragments(false)).filter(Objects::nonNull).forEach(constants::add);
      if (lesson.anchors().covers(0)) {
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
    for (Lesson lesson : lessons) {
      for (Term term : lesson.tree().term(0).nodes()) {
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
    Tally<Term> fragments = new Tally<>();
    lessons.forEach(lesson -> lesson.rules().forEach(rule -> fragments.add(rule.fragment())));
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
    Tally<Rule> rules = new Tally<>();
    lessons.forEach(lesson -> lesson.rules().stream().distinct().forEach(rules::add));
    return rules.atLeast(LEXICAL_RULE).stream()
        .filter(rule -> rule.phrase().stream().anyMatch(Symbol.Stem.class::isInstance))
        .filter(rule -> rule.fragment().nodes().stream().noneMatch(Survey::isList))
        .toList();
  }

  private static boolean isList(Term term) {
    return term instanceof Term.Node node && node.production().listSlot() >= 0;
  }

  /** A spelling is copied if it gives several literals that only one example has. */
  private List<Copy> copies() {
    Tally<String> uses = new Tally<>();
    Map<String, Copy> spellings = new LinkedHashMap<>();
    for (Lesson lesson : lessons) {
      for (int node = 0; node < lesson.tree().size(); node++) {
        if (lesson.tree().term(node) instanceof Term.Literal literal) {
          uses.add(literal.text());
          lesson.copies(node).stream()
              .findFirst()
              .ifPresent(found -> spellings.put(literal.text(), found.copy()));
        }
      }
    }
    spellings.keySet().removeIf(text -> uses.of(text) > 1);
    Tally<Copy> copies = new Tally<>();
    spellings.values().forEach(copies::add);
    return copies.atLeast(SPELLING);
  }
}
