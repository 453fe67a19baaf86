package org.tandemnlp.mrl.internal.variables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.Term;
import org.tandemnlp.mrl.internal.grammar.UnionFind;
import org.tandemnlp.mrl.internal.variables.Formula.Application;
import org.tandemnlp.mrl.internal.variables.Formula.Constant;
import org.tandemnlp.mrl.internal.variables.Formula.Gap;
import org.tandemnlp.mrl.internal.variables.Formula.Variable;
import org.tandemnlp.mrl.internal.variables.Sort.Kind;

/**
 * Turns one formula into a tree with no variables, whose nodes are {@link Scheme schemes}.
 *
 * <p>Conjuncts are nested along the variables that link them, as the phrases of a sentence are. In
 * {@code city(A), loc(A,B), state(B)}, the state becomes an argument of {@code loc}.
 */
final class Abstraction {
  /** An argument of a scheme: one formula, or some conjuncts of a connective. */
  private record Argument(
      List<Formula> parts, @Nullable Production connective, List<Integer> shared) {}

  private final FusedBinders fusion;
  private final Function<Scheme, Production> productions;
  private final Map<Integer, Integer> totals = new HashMap<>();

  private Abstraction(FusedBinders fusion, Function<Scheme, Production> productions) {
    this.fusion = fusion;
    this.productions = productions;
  }

  /** The variables from zero up to the arity are those that the formula shares with its parent. */
  static Term of(
      Formula formula, int arity, FusedBinders fusion, Function<Scheme, Production> productions) {
    Abstraction abstraction = new Abstraction(fusion, productions);
    List<Integer> shared = IntStream.range(0, arity).boxed().toList();
    Stream.concat(shared.stream(), formula.occurrences().stream())
        .forEach(id -> abstraction.totals.merge(id, 1, Integer::sum));
    return abstraction.term(formula, shared);
  }

  private Term term(Formula formula, List<Integer> shared) {
    if (formula instanceof Gap gap) {
      if (!gap.variables().equals(shared)) {
        throw new RejectedException(
            "a hole must name just the variables that it shares with the rest, outermost first");
      }
      return new Term.Hole(gap.index(), gap.sort().name());
    }
    if (formula instanceof Constant constant) {
      Term.Literal literal = constant.literal();
      return new Term.Literal(
          productions.apply(Scheme.copyOf(literal.production())), literal.text());
    }
    if (!(formula instanceof Application node)) {
      Sort sort = Sort.plain(((Variable) formula).type(), shared.size());
      return new Draft(shared, formula).finish(sort, formula);
    }
    if (node.isConnective()
        && (node.arguments().size() > 1 || isListOf(node.production(), node.arguments().get(0)))) {
      return conjunction(node.production(), node.arguments(), shared);
    }
    Draft draft = new Draft(shared, node);
    Formula body = draft.piece(node);
    if (node.isConnective()) {
      return draft.finish(Sort.of(Kind.LINK, node.production(), shared.size()), body);
    }
    return body.occurrences().isEmpty() && body.arguments().stream().allMatch(Gap.class::isInstance)
        ? draft.finish(Scheme.copyOf(node.production()))
        : draft.finish(Sort.plain(node.production().type(), shared.size()), body);
  }

  private Term conjunction(Production connective, List<Formula> conjuncts, List<Integer> shared) {
    if (conjuncts.size() == 1 && !isListOf(connective, conjuncts.get(0))) {
      return term(conjuncts.get(0), shared);
    }
    List<List<Formula>> groups = linked(conjuncts, shared);
    boolean parallel =
        groups.size() > 1
            && groups.stream().allMatch(group -> variables(group).containsAll(shared));
    if (parallel) {
      return new Term.Node(
          productions.apply(Scheme.listOf(connective, shared.size())),
          groups.stream().map(group -> conjunction(connective, group, shared)).toList());
    }
    return link(connective, conjuncts, shared);
  }

  /** The first of the conjuncts that have most of the shared variables. */
  private static Formula head(List<Formula> conjuncts, List<Integer> shared) {
    return Collections.max(
        conjuncts,
        Comparator.comparing((Formula conjunct) -> !(conjunct instanceof Gap))
            .thenComparingLong(
                conjunct -> shared.stream().filter(conjunct.occurrences()::contains).count()));
  }

  /** The head, with an argument for each set of its variables that other conjuncts hang on. */
  private Term link(Production connective, List<Formula> conjuncts, List<Integer> shared) {
    Formula head = head(conjuncts, shared);
    Draft draft = new Draft(shared, head);
    List<Formula> items = new ArrayList<>(List.of(draft.piece(head)));
    List<Formula> rest = new ArrayList<>(conjuncts);
    rest.remove(head);
    Set<Integer> known = variables(List.of(head));
    known.addAll(shared);
    draft.hanging(rest, known).forEach(group -> items.add(draft.conjuncts(connective, group)));
    return draft.finish(
        Sort.of(Kind.LINK, connective, shared.size()), new Application(connective, items));
  }

  private static boolean isListOf(Production connective, Formula formula) {
    return formula instanceof Application node && node.production().equals(connective);
  }

  private static Set<Integer> variables(List<Formula> formulas) {
    Set<Integer> ids = new HashSet<>();
    formulas.forEach(formula -> ids.addAll(formula.occurrences()));
    return ids;
  }

  /** The groups of conjuncts that are linked by variables other than the known ones. */
  private static List<List<Formula>> linked(List<Formula> conjuncts, Collection<Integer> known) {
    UnionFind<Integer> partition = new UnionFind<>();
    Map<Integer, Integer> holders = new HashMap<>();
    for (int i = 0; i < conjuncts.size(); i++) {
      for (int id : conjuncts.get(i).occurrences()) {
        Integer earlier = known.contains(id) ? null : holders.putIfAbsent(id, i);
        if (earlier != null) {
          partition.join(List.of(earlier, i));
        }
      }
    }
    Map<Integer, List<Formula>> groups = new LinkedHashMap<>();
    for (int i = 0; i < conjuncts.size(); i++) {
      groups.computeIfAbsent(partition.find(i), key -> new ArrayList<>()).add(conjuncts.get(i));
    }
    return List.copyOf(groups.values());
  }

  /** One scheme in the making, with the formulas that will be its arguments. */
  private final class Draft {
    /** The variables from the outermost in. Arguments get theirs in this order. */
    private final List<Integer> scope;

    private final List<Integer> shared;
    private final List<Argument> arguments = new ArrayList<>();

    Draft(List<Integer> shared, Formula top) {
      this.shared = shared;
      scope = Stream.concat(shared.stream(), top.occurrences().stream()).distinct().toList();
    }

    Formula piece(Formula formula) {
      if (formula instanceof Variable) {
        return formula;
      }
      if (!(formula instanceof Application node)) {
        String type =
            formula instanceof Gap gap ? gap.sort().base() : ((Constant) formula).literal().type();
        return gap(type, formula);
      }
      if (node.isConnective()) {
        return new Application(
            node.production(), List.of(conjuncts(node.production(), node.arguments())));
      }
      return node.map(
          i -> {
            Formula argument = node.arguments().get(i);
            return argument instanceof Variable || fusion.keeps(node, i)
                ? piece(argument)
                : argument(node.slot(i).type(), argument);
          });
    }

    /**
     * Conjuncts that hang on different variables become arguments of their own, since the words of
     * their parent can stand between them, as in "state with the largest area".
     */
    private Formula argument(String type, Formula formula) {
      if (formula instanceof Application list && list.isConnective()) {
        List<List<Formula>> groups = hanging(list.arguments(), sharedBy(List.of(list)));
        if (groups.size() > 1) {
          List<Formula> gaps = new ArrayList<>();
          groups.forEach(group -> gaps.add(conjuncts(list.production(), group)));
          return new Application(list.production(), gaps);
        }
      }
      return gap(type, formula);
    }

    /** Some conjuncts, grouped by the known variables that they hang on, the outermost first. */
    List<List<Formula>> hanging(List<Formula> conjuncts, Collection<Integer> known) {
      Map<List<Integer>, List<Formula>> groups = new TreeMap<>(order());
      for (List<Formula> group : linked(conjuncts, known)) {
        groups.computeIfAbsent(sharedBy(group), key -> new ArrayList<>()).addAll(group);
      }
      return List.copyOf(groups.values());
    }

    private Gap gap(String type, Formula formula) {
      List<Integer> ids = sharedBy(List.of(formula));
      arguments.add(new Argument(List.of(formula), null, ids));
      return new Gap(arguments.size() - 1, Sort.plain(type, ids.size()), ids);
    }

    Gap conjuncts(Production connective, List<Formula> group) {
      List<Integer> ids = sharedBy(group);
      arguments.add(new Argument(group, connective, ids));
      return new Gap(arguments.size() - 1, Sort.of(Kind.REST, connective, ids.size()), ids);
    }

    /** The variables that occur both within some formulas and outside them. */
    private List<Integer> sharedBy(List<Formula> formulas) {
      Map<Integer, Integer> counts = new HashMap<>();
      formulas.forEach(part -> part.occurrences().forEach(id -> counts.merge(id, 1, Integer::sum)));
      return scope.stream()
          .filter(id -> counts.containsKey(id) && !Objects.equals(counts.get(id), totals.get(id)))
          .toList();
    }

    private Comparator<List<Integer>> order() {
      return Comparator.comparing(
          ids -> ids.stream().mapToInt(scope::indexOf).toArray(), Arrays::compare);
    }

    Term finish(Sort sort, Formula body) {
      List<Integer> local = new ArrayList<>(scope);
      local.removeIf(id -> !shared.contains(id) && !body.occurrences().contains(id));
      return finish(new Scheme(sort, body.renumber(local::indexOf), false));
    }

    Term finish(Scheme scheme) {
      Production production = productions.apply(scheme);
      List<Term> children = new ArrayList<>();
      for (Argument argument : arguments) {
        Production connective = argument.connective();
        children.add(
            connective == null
                ? term(argument.parts().get(0), argument.shared())
                : conjunction(connective, argument.parts(), argument.shared()));
      }
      return new Term.Node(production, children);
    }
  }
}
