package org.tandemnlp.mrl.internal.brackets;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.brackets.ArgumentPositions.Position;
import org.tandemnlp.mrl.internal.brackets.ArgumentPositions.Usage;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Leaf;
import org.tandemnlp.mrl.internal.grammar.SharedValues;
import org.tandemnlp.mrl.internal.grammar.UnionFind;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;

/**
 * Which things are alike: two operators, or two constants, that were seen in one position.
 *
 * <p>Tokens never make operators alike. A name or a number can stand for many kinds of thing, and
 * would run all their types into one.
 */
final class SubstitutionClasses {
  private final LexiconTypes names;
  private final UnionFind<Usage> operators = new UnionFind<>();
  private final UnionFind<Leaf> constants = new UnionFind<>();

  private final UnionFind<Position> values = new UnionFind<>();
  private final Map<Usage, Set<Object>> tokensOfKind = new HashMap<>();

  SubstitutionClasses(ArgumentPositions observed) {
    names = new LexiconTypes(observed);
    Map<Position, Set<String>> strings = new LinkedHashMap<>();
    for (Position position : observed.positions()) {
      if (position.tags.isEmpty()) {
        operators.join(operatorsAt(position));
      }
      constants.join(constantsAt(position));
      if (holdsOnlyStrings(position)) {
        strings.put(position, position.leaves.stream().map(Leaf::text).collect(Collectors.toSet()));
      }
    }
    SharedValues.join(strings, values);
    for (Position position : observed.positions()) {
      for (Usage operator : operatorsAt(position)) {
        tokensOfKind
            .computeIfAbsent(kindOf(operator), key -> new HashSet<>())
            .addAll(tokensAt(position));
      }
    }
  }

  LexiconTypes names() {
    return names;
  }

  /** The operator that stands for all of its kind. */
  Usage kindOf(Usage operator) {
    return operators.find(operator);
  }

  /** The position that stands for all whose strings are of one kind. */
  Position kindOf(Position position) {
    return values.find(position);
  }

  private boolean holdsOnlyStrings(Position position) {
    return position.operators.isEmpty()
        && names.typesAt(position).isEmpty()
        && position.leaves.stream()
            .noneMatch(leaf -> leaf.isSymbol() || leaf.tokenClass().equals(PlainLexer.NUMBER));
  }

  Leaf kindOf(Leaf constant) {
    return constants.find(constant);
  }

  /** The operators of a position that the lexicon gives no type. */
  List<Usage> operatorsAt(Position position) {
    return position.operators.stream().filter(usage -> usage.lexiconTypes.isEmpty()).toList();
  }

  List<Leaf> constantsAt(Position position) {
    return names.unexplained(position).stream().filter(Leaf::isSymbol).toList();
  }

  List<TokenClass> literalsAt(Position position) {
    return names.unexplained(position).stream()
        .filter(leaf -> !leaf.isSymbol())
        .map(leaf -> new TokenClass(leaf.tokenClass()))
        .distinct()
        .toList();
  }

  Set<String> lexiconTypesAt(Position position) {
    Set<String> types = new LinkedHashSet<>(names.typesAt(position));
    position.operators.forEach(usage -> types.addAll(usage.lexiconTypes));
    return types;
  }

  /** Every kind that a position takes, good only for telling whether two positions overlap. */
  Set<Object> at(Position position) {
    Set<Object> kinds = new HashSet<>(lexiconTypesAt(position));
    kinds.addAll(tokensAt(position));
    for (Usage operator : operatorsAt(position)) {
      kinds.add(kindOf(operator));
      kinds.addAll(tokensOfKind.getOrDefault(kindOf(operator), Set.of()));
    }
    return kinds;
  }

  /**
   * Whether two positions overlap in more than a token that can also stand for an operator's term,
   * as the name and the body of a definition would.
   */
  boolean alike(Position one, Position other) {
    List<Usage> ones = operatorsAt(one);
    List<Usage> others = operatorsAt(other);
    if (ones.isEmpty() || others.isEmpty()) {
      return ones.isEmpty() == others.isEmpty() && !Collections.disjoint(at(one), at(other));
    }
    return kindOf(ones.get(0)).equals(kindOf(others.get(0)));
  }

  private Set<Object> tokensAt(Position position) {
    Set<Object> kinds = new HashSet<>(literalsAt(position));
    constantsAt(position).forEach(leaf -> kinds.add(kindOf(leaf)));
    return kinds;
  }
}
