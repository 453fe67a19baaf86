package org.tandemnlp.mrl.internal.treebank;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.grammar.ContextFreeLanguage;
import org.tandemnlp.mrl.internal.grammar.Grammar;

/** Reads a grammar off the trees of a corpus, if the user's own is too large to learn with. */
public final class TreebankGrammar {
  /** With fewer productions that take arguments, a grammar is small enough as it stands. */
  private static final int LARGE = 50;

  private TreebankGrammar() {}

  /**
   * The language whose productions are fragments of the samples and the names; invalid ones add
   * none. It is the given language if that is small, if the samples use half of it, or if they hold
   * no identifier.
   *
   * @param lexicon each meaning of the lexicon, with its type
   */
  public static Language derive(
      ContextFreeLanguage given, List<Sample> samples, List<Map.Entry<String, String>> lexicon) {
    long size = given.productions().stream().filter(p -> !p.slots().isEmpty()).count();
    if (size < LARGE) {
      return given;
    }
    ContextFreeLanguage base = given.with(withoutChains(given.grammar()));
    Map<Sample, Term> examples = new LinkedHashMap<>();
    Map<Term, String> texts = new LinkedHashMap<>();
    for (Sample sample : samples) {
      read(base, sample.meaning(), base.start(), texts).forEach(t -> examples.put(sample, t));
    }
    if (!hasIdentifiers(examples.values(), base) || 2L * used(examples.values()) >= size) {
      return given;
    }
    List<Term> names =
        lexicon.stream()
            .flatMap(e -> read(base, e.getKey(), e.getValue(), texts).stream())
            .toList();
    Set<Fragment> fragments =
        fragments(new SubstitutionSites(base, examples, names), texts.keySet());
    return new TreebankLanguage(base, layouts(fragments, texts, base));
  }

  /** A list of one item and nothing else, as in {@code or : and ('OR' and)*}, becomes a subtype. */
  private static Grammar withoutChains(Grammar grammar) {
    Map<String, List<String>> subtypes = new LinkedHashMap<>();
    grammar.types().forEach(type -> subtypes.put(type, new ArrayList<>(grammar.subtypesOf(type))));
    List<Production> productions = new ArrayList<>(grammar.productions());
    for (Production one : grammar.productions()) {
      if (one.elements().size() == 1
          && one.elements().get(0) instanceof Slot list
          && list.least() == 1) {
        subtypes.computeIfAbsent(one.type(), type -> new ArrayList<>()).add(list.type());
        Slot longer = new Slot(list.type(), true, 2, list.separator(), list.unordered());
        productions.set(one.id(), new Production(one.id(), one.type(), List.of(longer), false));
      }
    }
    return new Grammar(grammar.start(), productions, subtypes);
  }

  private static List<Term> read(Language base, String text, String type, Map<Term, String> texts) {
    try {
      Term tree = base.parse(text, type);
      texts.putIfAbsent(tree, text);
      return List.of(tree);
    } catch (RejectedException e) {
      // The caller meets the same rejection when it parses the meaning, and knows the line.
      return List.of();
    }
  }

  /** A grammar for one domain has its operators as keywords; a general one cannot know them. */
  private static boolean hasIdentifiers(Collection<Term> trees, Language base) {
    return trees.stream()
        .flatMap(tree -> tree.nodes().stream())
        .anyMatch(
            term -> term instanceof Term.Literal token && !SubstitutionSites.isData(token, base));
  }

  private static int used(Iterable<Term> trees) {
    Set<Production> used = new HashSet<>();
    for (Term tree : trees) {
      for (Term term : tree.nodes()) {
        if (term instanceof Term.Node node && !node.children().isEmpty()) {
          used.add(node.production());
        }
      }
    }
    return used.size();
  }

  private static Set<Fragment> fragments(SubstitutionSites sites, Set<Term> trees) {
    Set<Fragment> fragments = new LinkedHashSet<>();
    List<Term> open = new ArrayList<>(trees);
    for (int i = 0; i < open.size(); i++) {
      Fragment top = sites.top(open.get(i));
      fragments.add(top);
      top.matches(open.get(i), open);
    }
    return fragments;
  }

  /** A fragment that the matcher never takes, since a larger one fits, gets no layout. */
  private static Map<Fragment, Layout> layouts(
      Set<Fragment> fragments, Map<Term, String> texts, ContextFreeLanguage base) {
    FragmentMatcher matcher =
        new FragmentMatcher(
            fragments.stream().map(f -> TreebankLanguage.production(-1, f, f.elements())).toList());
    Map<Term, String> converted = new LinkedHashMap<>();
    texts.forEach((tree, text) -> converted.put(matcher.convert(tree), text));
    Map<Fragment, Layout> found = Layout.learn(converted, base.lexer());
    Map<Fragment, Layout> inOrder = new LinkedHashMap<>();
    fragments.stream().filter(found::containsKey).forEach(one -> inOrder.put(one, found.get(one)));
    return inOrder;
  }
}
