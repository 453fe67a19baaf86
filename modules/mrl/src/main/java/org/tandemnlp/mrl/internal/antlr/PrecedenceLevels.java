package org.tandemnlp.mrl.internal.antlr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.GrammarBuilder;

/**
 * Turns a left-recursive rule into levels, so that the types allow just the trees that ANTLR
 * builds.
 *
 * <p>Whether a term may be an operand depends on its edges: the loosest operator that is open to
 * its left, and the loosest that is open to its right. A type is a set of edges. Most operators
 * always give the same edges, and so one production. A loose prefix operator may end the right
 * operand of a tighter one, as in {@code a * not b}; the tighter one then gets a second production
 * of a looser type. The same goes for suffixes.
 */
final class PrecedenceLevels {
  private static final int CLOSED = Integer.MAX_VALUE;

  /** How an alternative ends. */
  enum Ending {
    /** With something that no operator can continue. */
    CLOSED,
    /** With an operand, which takes in the operators that bind more tightly. */
    OPERAND,
    /** With one of the {@link OpenTails}, which takes in all operators. */
    OPEN_TAIL
  }

  /**
   * An alternative of the rule.
   *
   * @param level higher binds tighter
   * @param left whether it begins with an operand
   * @param middles the ways to write the rest
   */
  record Operator(
      int level,
      boolean left,
      Ending ending,
      boolean rightAssociative,
      List<List<Element>> middles) {
    boolean right() {
      return ending == Ending.OPERAND;
    }

    /** The loosest level that its right operand takes in. */
    int reach() {
      return left && !rightAssociative ? level + 1 : level;
    }
  }

  private record Edges(int left, int right) {}

  private final String rule;
  private final List<Operator> operators;
  private final GrammarBuilder builder;
  private final Set<Edges> possible = new LinkedHashSet<>(List.of(new Edges(CLOSED, CLOSED)));
  private final Map<Set<Edges>, String> types = new LinkedHashMap<>();

  PrecedenceLevels(String rule, List<Operator> operators, GrammarBuilder builder) {
    this.rule = rule;
    this.operators = operators;
    this.builder = builder;
  }

  void addLevels(Collection<String> unordered) {
    for (int before = 0; before < possible.size(); ) {
      before = possible.size();
      operators.forEach(operator -> possible.addAll(results(operator)));
    }
    types.put(Set.copyOf(possible), rule);
    operators.forEach(operator -> add(operator, unordered));
    types.forEach(
        (wide, type) ->
            types.forEach(
                (narrow, subtype) -> {
                  if (wide.containsAll(narrow)) {
                    builder.subtype(type, subtype);
                  }
                }));
  }

  /** The edges that an operator's terms can have, tightest first. */
  private List<Edges> results(Operator operator) {
    Set<Integer> lefts = new TreeSet<>(Comparator.reverseOrder());
    Set<Integer> rights = new TreeSet<>(Comparator.reverseOrder());
    for (Edges operand : possible) {
      if (operand.right > operator.level) {
        lefts.add(operator.left ? Math.min(operator.level, operand.left) : CLOSED);
      }
      if (operator.ending == Ending.OPEN_TAIL) {
        rights.add(0);
      } else if (operand.left >= operator.reach()) {
        rights.add(operator.right() ? Math.min(operator.reach(), operand.right) : CLOSED);
      }
    }
    return lefts.stream()
        .flatMap(left -> rights.stream().map(right -> new Edges(left, right)))
        .toList();
  }

  private void add(Operator operator, Collection<String> unordered) {
    List<Edges> results = results(operator);
    for (Edges edges : results) {
      String type = atLeast(edges.left, edges.right);
      if (results.size() == 1 && isUnorderedInfix(operator, unordered)) {
        // As one list, `a && b && c` equals `c && a && b`.
        String item = atLeast(operator.level + 1, operator.level + 1);
        builder.add(
            type,
            List.of(new Slot(item, true, 2, Grammar.keywordsOf(operator.middles.get(0)), false)));
        continue;
      }
      for (List<Element> middle : operator.middles) {
        List<Element> elements = new ArrayList<>(middle);
        if (operator.left) {
          elements.add(0, Slot.of(atLeast(edges.left, operator.level + 1)));
        }
        if (operator.right()) {
          elements.add(Slot.of(atLeast(operator.reach(), edges.right)));
        }
        builder.add(type, elements);
      }
    }
  }

  private static boolean isUnorderedInfix(Operator operator, Collection<String> unordered) {
    return operator.left
        && operator.right()
        && operator.middles.size() == 1
        && operator.middles.get(0).size() == 1
        && operator.middles.get(0).get(0) instanceof Keyword keyword
        && unordered.contains(keyword.text());
  }

  private String atLeast(int left, int right) {
    Set<Edges> members =
        possible.stream()
            .filter(edges -> edges.left >= left && edges.right >= right)
            .collect(Collectors.toSet());
    return types.computeIfAbsent(
        members,
        key -> builder.fresh(rule + (key.size() == 1 ? "_primary" : "_level" + (key.size() - 1))));
  }
}
