package org.tandemnlp.mrl.internal.brackets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Branch;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Form;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Leaf;

/** What was seen in each argument position of each operator. */
final class ArgumentPositions {
  /** An argument position, or the place of a whole meaning. It is compared by identity. */
  static final class Position {
    final Set<Usage> operators = new LinkedHashSet<>();
    final Set<Leaf> leaves = new LinkedHashSet<>();
    int count;

    /**
     * The tags of the list that stands here, in their order, if it is a list of tagged arguments.
     */
    List<String> tags = List.of();

    void absorb(Position other) {
      operators.addAll(other.operators);
      leaves.addAll(other.leaves);
      count += other.count;
    }
  }

  /** An operator at one arity, or with a list: one production to be. It is compared by identity. */
  static final class Usage {
    final Form form;
    final List<Position> positions = new ArrayList<>();

    /** The types that the lexicon gives to terms of this operator. */
    final Set<String> lexiconTypes = new LinkedHashSet<>();

    /** The least length of the list in the last position, or zero if there is no list. */
    int least;

    Usage(Form form, int arity) {
      this.form = form;
      for (int i = 0; i < arity; i++) {
        positions.add(new Position());
      }
    }
  }

  final Position root = new Position();

  /** The lexicon's meanings that are single tokens, by their type. */
  final Map<String, Set<Leaf>> names = new LinkedHashMap<>();

  private final Map<Form, TreeMap<Integer, Usage>> families = new LinkedHashMap<>();
  private final Map<Form, String> separators = new HashMap<>();

  ArgumentPositions(List<BracketTree> meanings, List<Map.Entry<BracketTree, String>> lexicon) {
    meanings.forEach(this::noteSeparators);
    lexicon.forEach(entry -> noteSeparators(entry.getKey()));
    meanings.forEach(meaning -> count(meaning, root));
    for (Map.Entry<BracketTree, String> entry : lexicon) {
      Set<Leaf> leaves = names.computeIfAbsent(entry.getValue(), key -> new LinkedHashSet<>());
      if (entry.getKey() instanceof Branch branch) {
        count(branch).lexiconTypes.add(entry.getValue());
      } else {
        leaves.add((Leaf) entry.getKey());
      }
    }
  }

  private void noteSeparators(BracketTree tree) {
    if (tree instanceof Branch branch) {
      if (branch.arguments().size() > 1 && !branch.form().isInfix()) {
        separators.putIfAbsent(branch.form().separatedBy(""), branch.form().separator());
      }
      branch.arguments().forEach(this::noteSeparators);
    }
  }

  private void count(BracketTree tree, Position position) {
    position.count++;
    if (tree instanceof Branch branch) {
      position.operators.add(count(branch));
    } else {
      position.leaves.add((Leaf) tree);
    }
  }

  private Usage count(Branch branch) {
    int arity = branch.arguments().size();
    Form written = branch.form();
    // One argument shows no separator, but belongs with the longer uses of its operator.
    Form form =
        arity > 1
            ? written
            : written.separatedBy(separators.getOrDefault(written, written.call() ? "," : ""));
    Usage usage =
        families
            .computeIfAbsent(form, key -> new TreeMap<>())
            .computeIfAbsent(arity, key -> new Usage(form, arity));
    for (int i = 0; i < arity; i++) {
      count(branch.arguments().get(i), usage.positions.get(i));
    }
    return usage;
  }

  List<Usage> usages() {
    return families.values().stream().flatMap(family -> family.values().stream()).toList();
  }

  List<Position> positions() {
    return Stream.concat(
            Stream.of(root), usages().stream().flatMap(usage -> usage.positions.stream()))
        .toList();
  }

  /** For each operator that has arguments, its usages with any, shortest first. */
  List<List<Usage>> families() {
    return families.values().stream()
        .map(family -> List.copyOf(family.tailMap(1).values()))
        .filter(family -> !family.isEmpty())
        .toList();
  }

  /** Replaces a family by one usage, whose arguments from the given one on are a list. */
  Usage makeList(List<Usage> family, int first) {
    Usage shortest = family.get(0);
    int arity = shortest.positions.size();
    Usage list = new Usage(shortest.form, first + 1);
    list.least = arity - first;
    Map<Integer, Usage> byArity = Objects.requireNonNull(families.get(shortest.form));
    byArity.values().removeAll(family);
    byArity.put(arity, list);
    for (Usage usage : family) {
      list.lexiconTypes.addAll(usage.lexiconTypes);
      for (int i = 0; i < usage.positions.size(); i++) {
        list.positions.get(Math.min(i, first)).absorb(usage.positions.get(i));
      }
    }
    for (Position position : positions()) {
      if (position.operators.removeAll(family)) {
        position.operators.add(list);
      }
    }
    return list;
  }
}
