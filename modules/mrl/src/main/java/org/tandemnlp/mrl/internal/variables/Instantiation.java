package org.tandemnlp.mrl.internal.variables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.variables.Formula.Application;
import org.tandemnlp.mrl.internal.variables.Formula.Constant;
import org.tandemnlp.mrl.internal.variables.Formula.Gap;

/** Turns one tree of schemes back into a formula. Each use of a scheme gets new variables. */
final class Instantiation {
  private int next;

  private Instantiation(int next) {
    this.next = next;
  }

  /** The variables that the term shares with its parent are numbered from zero. */
  static Formula of(Term term, int arity) {
    return new Instantiation(arity).formula(term, IntStream.range(0, arity).boxed().toList());
  }

  private Formula formula(Term term, List<Integer> shared) {
    if (term instanceof Term.Hole hole) {
      return new Gap(hole.index(), Sort.named(hole.type()), shared);
    }
    if (term instanceof Term.Literal literal) {
      return new Constant(literal);
    }
    Term.Node node = (Term.Node) term;
    Scheme scheme = (Scheme) node.production().definition();
    if (scheme.whole()) {
      return splice(
          new Application(
              scheme.source(),
              node.children().stream().map(child -> formula(child, shared)).toList()),
          i -> true);
    }
    Map<Integer, Integer> fresh = new HashMap<>();
    Formula body =
        scheme
            .body()
            .renumber(
                id -> id < shared.size() ? shared.get(id) : fresh.computeIfAbsent(id, k -> next++));
    return fill(body, node.children());
  }

  private Formula fill(Formula body, List<Term> children) {
    if (body instanceof Gap gap) {
      return formula(children.get(gap.index()), gap.variables());
    }
    if (!(body instanceof Application node)) {
      return body;
    }
    return splice(
        node.map(i -> fill(node.arguments().get(i), children)),
        i -> node.arguments().get(i) instanceof Gap);
  }

  /** Conjuncts that were nested only for the learner's sake go back into one list. */
  private static Formula splice(Application node, IntPredicate isArgument) {
    if (!node.isConnective()) {
      return node;
    }
    List<Formula> items = new ArrayList<>();
    for (int i = 0; i < node.arguments().size(); i++) {
      Formula item = node.arguments().get(i);
      boolean nested =
          isArgument.test(i)
              && item instanceof Application inner
              && inner.production().equals(node.production());
      items.addAll(nested ? item.arguments() : List.of(item));
    }
    return new Application(node.production(), items);
  }
}
