package org.tandemnlp.mrl.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tandemnlp.mrl.internal.Census.Position;
import org.tandemnlp.mrl.internal.Census.Usage;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.Tree.Leaf;

/**
 * Which things are alike: two operators, or two constants, that were seen in one position.
 *
 * <p>Tokens never make operators alike. A name or a number can stand for many kinds of thing, and
 * would run all their types into one.
 */
final class Kinds {
  private final NameEvidence names;
  private final Partition<Usage> operators = new Partition<>();
  private final Partition<Leaf> constants = new Partition<>();

  Kinds(Census census) {
    names = new NameEvidence(census);
    for (Position position : census.positions()) {
      operators.join(operatorsAt(position));
      constants.join(constantsAt(position));
    }
  }

  NameEvidence names() {
    return names;
  }

  /** The operator that stands for all of its kind. */
  Usage kindOf(Usage operator) {
    return operators.find(operator);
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

  /** Every kind seen in a position, good only for telling whether two positions overlap. */
  Set<Object> at(Position position) {
    Set<Object> kinds = new HashSet<>(lexiconTypesAt(position));
    operatorsAt(position).forEach(usage -> kinds.add(kindOf(usage)));
    constantsAt(position).forEach(leaf -> kinds.add(kindOf(leaf)));
    kinds.addAll(literalsAt(position));
    return kinds;
  }
}
