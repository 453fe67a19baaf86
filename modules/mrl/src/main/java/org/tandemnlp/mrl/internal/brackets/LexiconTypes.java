package org.tandemnlp.mrl.internal.brackets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.brackets.ArgumentPositions.Position;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Leaf;

/**
 * Decides which types of the lexicon belong in which positions, for meanings of one token.
 *
 * <p>A name may have several types, so one sighting proves little. A position takes the type that
 * explains most of its values, then the one that explains most of the rest, and so on. One sighting
 * is enough for a name that has only one type.
 */
final class LexiconTypes {
  /** A further type must explain two values, or this share of them. */
  private static final double LEAST_SHARE = 0.2;

  private final Map<String, Set<Leaf>> names;
  private final Map<Position, List<String>> chosen = new LinkedHashMap<>();
  private final Set<String> closed = new HashSet<>();

  LexiconTypes(ArgumentPositions observed) {
    names = observed.names;
    for (Position position : observed.positions()) {
      List<String> types = choose(position);
      chosen.put(position, types);
      for (String type : types) {
        if (types.size() > 1 || 2 * explained(type, position.leaves) < position.leaves.size()) {
          closed.add(type);
        }
      }
    }
  }

  private List<String> choose(Position position) {
    List<String> types = new ArrayList<>();
    Set<Leaf> rest = new HashSet<>(position.leaves);
    // On a tie the smaller type wins, since more of it was seen.
    Comparator<String> byEvidence =
        Comparator.<String>comparingLong(type -> explained(type, rest))
            .thenComparing(type -> -namesOf(type).size());
    while (!names.isEmpty()) {
      String best = Collections.max(names.keySet(), byEvidence);
      long count = explained(best, rest);
      if (count == 0
          || (count == 1 && !types.isEmpty() && count < LEAST_SHARE * position.leaves.size())) {
        break;
      }
      types.add(best);
      rest.removeAll(namesOf(best));
    }
    for (Leaf value : position.leaves) {
      List<String> owners =
          names.keySet().stream().filter(type -> namesOf(type).contains(value)).toList();
      if (owners.size() == 1 && rest.contains(value) && !types.containsAll(owners)) {
        types.addAll(owners);
      }
    }
    return types;
  }

  private long explained(String type, Set<Leaf> values) {
    return values.stream().filter(namesOf(type)::contains).count();
  }

  private Set<Leaf> namesOf(String type) {
    return names.getOrDefault(type, Set.of());
  }

  List<String> typesAt(Position position) {
    return chosen.getOrDefault(position, List.of());
  }

  /**
   * How a type derives a name. A type that has its positions to itself takes any string or number,
   * so that the lexicon can grow. One that shares a position lists its names, so that each gets the
   * right type.
   */
  Element element(String type, Leaf name) {
    return name.isSymbol() || closed.contains(type)
        ? new Keyword(name.text())
        : new TokenClass(name.tokenClass());
  }

  /** The tokens of a position that its lexicon types do not derive. */
  List<Leaf> unexplained(Position position) {
    Set<Element> derived = new HashSet<>();
    typesAt(position)
        .forEach(type -> namesOf(type).forEach(name -> derived.add(element(type, name))));
    return position.leaves.stream()
        .filter(
            leaf ->
                !derived.contains(new Keyword(leaf.text()))
                    && !derived.contains(new TokenClass(leaf.tokenClass())))
        .toList();
  }
}
