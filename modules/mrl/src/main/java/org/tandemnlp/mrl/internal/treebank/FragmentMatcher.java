package org.tandemnlp.mrl.internal.treebank;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.Term;

/** Turns a tree of the user's grammar into one of fragments, always in the same way. */
final class FragmentMatcher {
  private final Map<Production, List<Production>> byTop = new HashMap<>();

  /** Each production's definition is its fragment. */
  FragmentMatcher(Collection<Production> productions) {
    productions.stream()
        .sorted(Comparator.comparingInt(production -> -fragmentOf(production).size()))
        .forEach(
            production ->
                byTop
                    .computeIfAbsent(fragmentOf(production).production(), key -> new ArrayList<>())
                    .add(production));
  }

  static Fragment fragmentOf(Production production) {
    return (Fragment) production.definition();
  }

  /**
   * Covers a tree with the largest fragments, from the top. Where none will do, the user's own
   * production stands, with the id -1, so that any meaning can be compared.
   */
  Term convert(Term tree) {
    return convert(tree, new IdentityHashMap<>());
  }

  private Term convert(Term tree, Map<Term, Optional<Term>> known) {
    Optional<Term> whole = cover(tree, known);
    if (whole.isPresent()) {
      return whole.get();
    }
    if (tree instanceof Term.Literal literal) {
      return new Term.Literal(unseen(new Fragment.Value(literal.production())), literal.text());
    }
    Term.Node node = (Term.Node) tree;
    for (Production production : byTop.getOrDefault(node.production(), List.of())) {
      List<Term> arguments = new ArrayList<>();
      if (fragmentOf(production).matches(tree, arguments)) {
        return new Term.Node(production, arguments.stream().map(a -> convert(a, known)).toList());
      }
    }
    List<Fragment> sites =
        node.production().slots().stream().<Fragment>map(Fragment.Site::new).toList();
    return new Term.Node(
        unseen(new Fragment.Branch(node.production(), sites)),
        node.children().stream().map(child -> convert(child, known)).toList());
  }

  private static Production unseen(Fragment fragment) {
    return TreebankLanguage.production(-1, fragment, fragment.elements());
  }

  private Optional<Term> cover(Term tree, Map<Term, Optional<Term>> known) {
    if (tree instanceof Term.Hole) {
      return Optional.of(tree);
    }
    Optional<Term> found = known.get(tree);
    if (found == null) {
      Production top =
          tree instanceof Term.Node node ? node.production() : ((Term.Literal) tree).production();
      found = Optional.empty();
      for (Production production : byTop.getOrDefault(top, List.of())) {
        found = found.or(() -> cover(tree, production, known));
      }
      known.put(tree, found);
    }
    return found;
  }

  private Optional<Term> cover(Term tree, Production production, Map<Term, Optional<Term>> known) {
    List<Term> arguments = new ArrayList<>();
    if (!fragmentOf(production).matches(tree, arguments)) {
      return Optional.empty();
    }
    if (production.isLiteral()) {
      return Optional.of(new Term.Literal(production, ((Term.Literal) tree).text()));
    }
    List<Term> children = arguments.stream().flatMap(a -> cover(a, known).stream()).toList();
    return children.size() == arguments.size()
        ? Optional.of(new Term.Node(production, children))
        : Optional.empty();
  }
}
