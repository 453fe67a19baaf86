package org.tandemnlp.mrl.internal.brackets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.brackets.ArgumentPositions.Position;
import org.tandemnlp.mrl.internal.brackets.ArgumentPositions.Usage;
import org.tandemnlp.mrl.internal.grammar.Grammar;

/** Infers a grammar from meanings: read the brackets, count, find the lists, give types. */
public final class GrammarInference {
  private GrammarInference() {}

  public static Grammar infer(
      List<String> meanings,
      List<Map.Entry<String, String>> lexicon,
      Collection<String> unordered) {
    BracketReader reader = new BracketReader(meanings, unordered);
    List<BracketTree> trees =
        meanings.stream().flatMap(meaning -> reader.read(meaning).stream()).toList();
    if (trees.isEmpty()) {
      throw new InputException(
          "cannot infer a grammar, as there is no meaning with balanced brackets and quotes; correct the meanings, or give a grammar with --grammar");
    }
    List<Map.Entry<BracketTree, String>> entries =
        lexicon.stream()
            .flatMap(
                entry ->
                    reader
                        .read(entry.getKey())
                        .map(tree -> Map.entry(tree, entry.getValue()))
                        .stream())
            .toList();
    ArgumentPositions observed = new ArgumentPositions(trees, entries);
    for (List<Usage> family : observed.families()) {
      if (unordered.contains(family.get(0).form.operator())) {
        observed.makeList(family, 0);
      }
    }
    // A new list makes more things alike, which can show further lists.
    SubstitutionClasses kinds = new SubstitutionClasses(observed);
    while (findLists(observed, kinds)) {
      kinds = new SubstitutionClasses(observed);
    }
    return new TypeAssignment(observed, kinds).grammar();
  }

  private static boolean findLists(ArgumentPositions observed, SubstitutionClasses kinds) {
    for (List<Usage> family : observed.families()) {
      int first = family.size() > 1 ? startOfList(family, kinds) : -1;
      if (first >= 0) {
        observed.makeList(family, first);
        return true;
      }
    }
    return false;
  }

  /** The argument from which on all are alike at every arity, or -1 if the extra ones are not. */
  private static int startOfList(List<Usage> family, SubstitutionClasses kinds) {
    List<Position> shortest = family.get(0).positions;
    int first = shortest.size() - 1;
    Set<Object> items = kinds.at(shortest.get(first));
    List<Set<Object>> rest = new ArrayList<>();
    for (Usage usage : family) {
      usage.positions.stream().skip(first).map(kinds::at).forEach(rest::add);
    }
    for (int before = -1; before != rest.size(); ) {
      before = rest.size();
      rest.stream().filter(seen -> !Collections.disjoint(seen, items)).forEach(items::addAll);
      rest.removeIf(items::containsAll);
    }
    if (!rest.isEmpty()) {
      return -1;
    }
    while (first > 0 && kinds.alike(shortest.get(first - 1), shortest.get(first))) {
      first--;
    }
    return first;
  }
}
