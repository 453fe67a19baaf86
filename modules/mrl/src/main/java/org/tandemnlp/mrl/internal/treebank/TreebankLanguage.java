package org.tandemnlp.mrl.internal.treebank;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.MeaningTree;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.grammar.ContextFreeLanguage;
import org.tandemnlp.mrl.internal.grammar.DerivedLanguage;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.Spacing;

/**
 * The language of a large grammar, shown to the learner as that of a small one.
 *
 * <p>Each production is a fragment of a tree of the user's grammar, and keeps that grammar's types.
 * So whatever the learner builds is a tree of the user's grammar too.
 */
public final class TreebankLanguage implements DerivedLanguage {
  private final ContextFreeLanguage base;
  private final List<Production> productions;
  private final List<Layout> layouts;
  private final FragmentMatcher matcher;

  /** The fragments become the productions, in their order. */
  TreebankLanguage(ContextFreeLanguage base, Map<Fragment, Layout> fragments) {
    this.base = base;
    List<Production> made = new ArrayList<>();
    fragments.forEach(
        (fragment, layout) -> made.add(production(made.size(), fragment, layout.elements())));
    productions = List.copyOf(made);
    layouts = List.copyOf(fragments.values());
    matcher = new FragmentMatcher(productions);
  }

  /** Punctuation is no operator: in a fragment there is much of it, and no word stands for it. */
  static Production production(int id, Fragment fragment, List<Element> elements) {
    String type = fragment.production().type();
    List<String> words = Grammar.keywordsOf(elements).stream().filter(Spacing::isWord).toList();
    List<String> operators = words.isEmpty() ? Production.operatorsOf(elements) : words;
    return new Production(id, type, elements, false, operators, fragment);
  }

  @Override
  public ContextFreeLanguage base() {
    return base;
  }

  @Override
  public List<Production> productions() {
    return productions;
  }

  @Override
  public boolean accepts(String wanted, String type) {
    return base.accepts(wanted, type);
  }

  @Override
  public boolean admits(Production literal, String text) {
    return base.admits(literal, text);
  }

  @Override
  public Term parse(String text, String type) {
    return matcher.convert(base.parse(text, type));
  }

  @Override
  public Term parseFragment(String text, String type) {
    Term fragment = matcher.convert(base.parseFragment(text, type));
    for (Term part : fragment.nodes()) {
      if (isUnseen(part)) {
        throw new RejectedException(
            "no example is built as `" + print(part) + "` is; add one that is");
      }
    }
    return fragment;
  }

  private static boolean isUnseen(Term term) {
    return (term instanceof Term.Node node && node.production().id() < 0)
        || (term instanceof Term.Literal literal && literal.production().id() < 0);
  }

  /** The same term, as a tree of the user's grammar. */
  private static Term expand(Term term) {
    if (term instanceof Term.Literal literal) {
      return new Term.Literal(
          FragmentMatcher.fragmentOf(literal.production()).production(), literal.text());
    }
    if (!(term instanceof Term.Node node)) {
      return term;
    }
    return FragmentMatcher.fragmentOf(node.production())
        .fill(
            node.children().stream().map(TreebankLanguage::expand).iterator(),
            node.children().size() - node.production().slots().size());
  }

  @Override
  public boolean canWrite(Term term) {
    return base.canWrite(expand(term));
  }

  @Override
  public String print(Term term) {
    if (term.nodes().stream().noneMatch(TreebankLanguage::isUnseen)) {
      StringBuilder text = new StringBuilder();
      List<String> tokens = new ArrayList<>();
      Layout.write(term, layouts, text, tokens);
      // An example's spacing may not keep other tokens apart.
      if (base.lexer().cuts(text.toString(), tokens)) {
        return text.toString();
      }
    }
    return base.print(expand(term));
  }

  @Override
  public MeaningTree treeOf(Term term) {
    if (term.nodes().stream().anyMatch(TreebankLanguage::isUnseen)) {
      return base.treeOf(expand(term));
    }
    List<String> tokens = new ArrayList<>();
    Layout.write(term, layouts, new StringBuilder(), tokens);
    Iterator<String> printed = tokens.iterator();
    return base.treeOf(expand(term), literal -> false, token -> printed.next());
  }

  @Override
  public String canonical(Term term) {
    return base.canonical(expand(term));
  }

  @Override
  public byte[] encode() {
    return TreebankCodec.encode(base, productions, layouts);
  }
}
