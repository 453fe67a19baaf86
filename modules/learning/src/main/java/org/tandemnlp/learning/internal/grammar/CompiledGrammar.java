package org.tandemnlp.learning.internal.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.grammar.CompiledRule.Origin;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/** An inventory of rules, compiled to automata. It never changes, and serves many threads. */
public final class CompiledGrammar {
  private static final int MOST_REMEMBERED = 20_000;

  private record Value(Term term, String category) {}

  private final Values values;
  private final RuleInventory inventory;
  private final Nonterminal root;
  private final List<CompiledRule> rules = new ArrayList<>();
  private final Map<String, List<CompiledRule>> byHead = new HashMap<>();
  private final List<Shape> shapes;
  private final List<Step> steps;
  private final List<Nonterminal> nonterminals;
  private final Map<String, Integer> stems;
  private final int[][] members;
  private final Map<String, Shape> categories = new ConcurrentHashMap<>();
  private final Map<List<String>, BitSet> valueNonterminals = new ConcurrentHashMap<>();
  private final Map<Value, CompiledRule> valueRules = new ConcurrentHashMap<>();

  public CompiledGrammar(Values values, RuleInventory inventory) {
    this.values = values;
    this.inventory = inventory;
    SymbolTable symbols = new SymbolTable(values.language(), inventory);
    root = symbols.root();
    inventory.open().forEach(fragment -> rules.add(OpenAutomaton.compile(fragment, symbols)));
    for (int i = 0; i < inventory.lexical().size(); i++) {
      rules.add(LexicalAutomaton.compile(inventory.lexical().get(i), Origin.LEXICAL, i, symbols));
    }
    for (Rule rule : inventory.own()) {
      rules.add(LexicalAutomaton.compile(rule, Origin.OWN, rules.size(), symbols));
    }
    rules.forEach(rule -> byHead.computeIfAbsent(rule.head(), head -> new ArrayList<>()).add(rule));
    shapes = symbols.shapes();
    steps = symbols.steps();
    stems = symbols.stems();
    nonterminals = symbols.nonterminals();
    Map<Object, int[]> byFilter = new HashMap<>();
    members =
        nonterminals.stream()
            .map(
                n ->
                    byFilter.computeIfAbsent(
                        List.of(n.type(), n.heads(), n.takesOnlyValues()), k -> findMembers(n)))
            .toArray(int[][]::new);
  }

  private int[] findMembers(Nonterminal nonterminal) {
    return IntStream.range(0, rules.size()).filter(i -> fits(nonterminal, rules.get(i))).toArray();
  }

  public Language language() {
    return values.language();
  }

  public Values values() {
    return values;
  }

  public RuleInventory inventory() {
    return inventory;
  }

  public Nonterminal root() {
    return root;
  }

  /** The rules that have an automaton: the open ones, the lexical ones, and last the user's. */
  public List<CompiledRule> rules() {
    return rules;
  }

  public List<Shape> shapes() {
    return shapes;
  }

  public List<Step> steps() {
    return steps;
  }

  public List<Nonterminal> nonterminals() {
    return nonterminals;
  }

  /** The stems that rules spell out, with their numbers. */
  public Map<String, Integer> stems() {
    return stems;
  }

  /** The rules that might match a node of a meaning. */
  public List<CompiledRule> matching(Term term, boolean whole) {
    List<CompiledRule> matching =
        new ArrayList<>(byHead.getOrDefault(Fragments.head(term), List.of()));
    matching.addAll(whole ? byHead.getOrDefault(Fragments.HOLE, List.of()) : List.of());
    return matching;
  }

  /** The rule of a value. Values of one category have one shape, and so share their weights. */
  public CompiledRule value(Term term, String category) {
    return value(term, category, "");
  }

  /** The rule of a text. It fills only its own place, and those that no example has shown. */
  public CompiledRule text(Term.Literal literal, TextPlace place) {
    return value(literal, place.category(), place.label());
  }

  private CompiledRule value(Term term, String category, String label) {
    if (valueRules.size() > MOST_REMEMBERED) {
      valueRules.clear();
    }
    return valueRules.computeIfAbsent(
        new Value(term, category),
        v ->
            CompiledRule.value(
                term,
                categories.computeIfAbsent(category, Shape::ofCategory),
                language().canonical(term),
                valueNonterminals.computeIfAbsent(
                    List.of(term.type(), Fragments.head(term), label),
                    kind -> nonterminalsOf(term, label))));
  }

  private BitSet nonterminalsOf(Term value, String label) {
    BitSet fitting = new BitSet();
    for (Nonterminal nonterminal : nonterminals) {
      fitting.set(
          nonterminal.index(),
          (label.isEmpty() || label.equals(nonterminal.site().label()) || isUnshown(nonterminal))
              && fits(nonterminal, value.type(), Fragments.head(value)));
    }
    return fitting;
  }

  /** Whether only a schema or a grammar knows of a place, so that any text may be meant for it. */
  private boolean isUnshown(Nonterminal nonterminal) {
    return members(nonterminal).length == 0
        && inventory.texts().stream()
            .noneMatch(place -> place.label().equals(nonterminal.site().label()));
  }

  /** The places in {@link #rules} of those that can fill a nonterminal. */
  public int[] members(Nonterminal nonterminal) {
    return members[nonterminal.index()];
  }

  /** Whether one of the {@link #rules} can fill a nonterminal. */
  public boolean fits(Nonterminal nonterminal, CompiledRule rule) {
    return !nonterminal.takesOnlyValues() && fits(nonterminal, rule.type(), rule.head());
  }

  private boolean fits(Nonterminal nonterminal, String type, String head) {
    return nonterminal.heads().admits(head) && language().accepts(nonterminal.type(), type);
  }
}
