package org.tandemnlp.learning.internal.induce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.learning.internal.grammar.Symbol.Stem;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/**
 * Wins back what merging loses, by factoring out the one place in which rules differ (Silveira
 * 2010, 5.5.1).
 *
 * <p>The dissertation gives productions that differ in one keyword a new nonterminal in that place,
 * so that a rule merged around "left" serves for "right" too. Here the user's language stays as it
 * is, and the rule is copied for each such sibling instead. Then rules that differ only in one word
 * are joined, and share their weight.
 */
final class Factoring {
  /** A rule with one word of its phrase taken out. */
  private record Context(List<Symbol> before, List<Symbol> after, Term fragment) {}

  private Factoring() {}

  /** The rules come as often as they were extracted, and go back once each. */
  static List<Rule> factor(List<Rule> extracted) {
    Map<Production, Stem> names = names(extracted);
    Set<Rule> widened = new LinkedHashSet<>(extracted);
    for (Rule rule : List.copyOf(widened)) {
      widened.addAll(siblings(rule, names));
    }
    List<Rule> rules = List.copyOf(widened);
    int longest = rules.stream().mapToInt(rule -> rule.phrase().size()).max().orElse(0);
    for (int place = 0; place < longest; place++) {
      rules = join(rules, place);
    }
    return rules;
  }

  /** For each production, the word that most often stands for it alone. */
  private static Map<Production, Stem> names(List<Rule> rules) {
    Map<Production, Map<Stem, Integer>> counts = new LinkedHashMap<>();
    for (Rule rule : rules) {
      List<Production> productions = productions(rule.fragment());
      List<Symbol> words = rule.phrase().stream().filter(Stem.class::isInstance).toList();
      if (productions.size() == 1 && words.size() == 1) {
        counts
            .computeIfAbsent(productions.get(0), unused -> new LinkedHashMap<>())
            .merge((Stem) words.get(0), 1, Integer::sum);
      }
    }
    Map<Production, Stem> names = new LinkedHashMap<>();
    counts.forEach(
        (production, stems) ->
            names.put(
                production,
                Collections.max(stems.entrySet(), Map.Entry.comparingByValue()).getKey()));
    return names;
  }

  /** Copies of a merged rule, each with one production and its word traded for a sibling's. */
  private static List<Rule> siblings(Rule rule, Map<Production, Stem> names) {
    List<Production> productions = productions(rule.fragment());
    List<Rule> copies = new ArrayList<>();
    for (Production old : productions) {
      Stem name = names.get(old);
      if (name == null
          || productions.size() == 1
          || Collections.frequency(productions, old) != 1
          || Collections.frequency(rule.phrase(), name) != 1) {
        continue;
      }
      names.forEach(
          (sibling, word) -> {
            if (differInOneKeyword(old, sibling) && !word.equals(name)) {
              List<Symbol> phrase = new ArrayList<>(rule.phrase());
              phrase.set(phrase.indexOf(name), word);
              copies.add(new Rule(phrase, replace(rule.fragment(), old, sibling)));
            }
          });
    }
    return copies;
  }

  private static boolean differInOneKeyword(Production a, Production b) {
    if (!a.type().equals(b.type()) || a.elements().size() != b.elements().size()) {
      return false;
    }
    int[] places =
        IntStream.range(0, a.elements().size())
            .filter(i -> !a.elements().get(i).equals(b.elements().get(i)))
            .toArray();
    return places.length == 1
        && a.elements().get(places[0]) instanceof Element.Keyword
        && b.elements().get(places[0]) instanceof Element.Keyword;
  }

  private static Term replace(Term term, Production old, Production sibling) {
    if (!(term instanceof Term.Node node)) {
      return term;
    }
    return new Term.Node(
        node.production().equals(old) ? sibling : node.production(),
        node.children().stream().map(child -> replace(child, old, sibling)).toList());
  }

  private static List<Production> productions(Term fragment) {
    return fragment.nodes().stream()
        .flatMap(
            term -> term instanceof Term.Node node ? Stream.of(node.production()) : Stream.of())
        .toList();
  }

  /** Joins the rules that differ only in their word at one place. */
  private static List<Rule> join(List<Rule> rules, int place) {
    List<Rule> joined = new ArrayList<>();
    Map<Context, Integer> seen = new LinkedHashMap<>();
    for (Rule rule : rules) {
      List<Symbol> phrase = rule.phrase();
      Integer first = null;
      if (place < phrase.size() && phrase.get(place) instanceof Stem) {
        List<Symbol> after = phrase.subList(place + 1, phrase.size());
        Context context = new Context(phrase.subList(0, place), after, rule.fragment());
        first = seen.putIfAbsent(context, joined.size());
      }
      if (first == null) {
        joined.add(rule);
      } else {
        joined.set(first, withChoices(joined.get(first), place, (Stem) phrase.get(place)));
      }
    }
    return List.copyOf(joined);
  }

  private static Rule withChoices(Rule rule, int place, Stem more) {
    List<Symbol> phrase = new ArrayList<>(rule.phrase());
    List<String> choices = new ArrayList<>(((Stem) phrase.get(place)).choices());
    choices.addAll(more.choices());
    phrase.set(place, new Stem(choices));
    return new Rule(phrase, rule.fragment());
  }
}
