package org.tandemnlp.mrl.internal.brackets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Branch;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Form;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Leaf;
import org.tandemnlp.mrl.internal.grammar.KeyOrder;

/**
 * The arguments of an operator that are known by a tag and not by their position, as in {@code
 * take(drug(x), dose(81))}. Any of them may be left out.
 *
 * <p>A tag looks like any operator, so the signs must all agree: no tag comes twice, their order
 * never varies, most of them hold only tokens, and none is ever used as anything but a tag.
 *
 * @param first how many plain tokens stand before them
 * @param order the tags, as the examples order them
 */
record TaggedArguments(int first, List<String> order) {
  /** By the form of an operator, less its separator. */
  static Map<Form, TaggedArguments> find(List<BracketTree> meanings, Collection<String> unordered) {
    Map<Form, List<List<BracketTree>>> uses = new LinkedHashMap<>();
    meanings.forEach(meaning -> collect(meaning, uses));
    Map<Form, TaggedArguments> found = new LinkedHashMap<>();
    uses.forEach(
        (form, all) ->
            of(all, unordered.contains(form.head()))
                .filter(tags -> !form.head().isEmpty())
                .ifPresent(tags -> found.put(form, tags)));
    for (int before = -1; before != found.size(); ) {
      before = found.size();
      Set<String> operators = new HashSet<>(headsOf(meanings));
      uses.forEach(
          (form, all) -> {
            if (!found.containsKey(form)) {
              all.forEach(arguments -> operators.addAll(headsOf(arguments)));
            }
          });
      found.values().removeIf(tags -> !Collections.disjoint(tags.order, operators));
    }
    // Operators that never stand side by side are choices for one position.
    found
        .entrySet()
        .removeIf(
            entry ->
                uses.getOrDefault(entry.getKey(), List.of()).stream()
                    .allMatch(use -> use.size() < entry.getValue().first + 2));
    return found;
  }

  private static void collect(BracketTree tree, Map<Form, List<List<BracketTree>>> uses) {
    if (tree instanceof Branch branch && !branch.arguments().isEmpty()) {
      uses.computeIfAbsent(branch.form().separatedBy(""), form -> new ArrayList<>())
          .add(branch.arguments());
      branch.arguments().forEach(argument -> collect(argument, uses));
    }
  }

  private static Optional<TaggedArguments> of(List<List<BracketTree>> uses, boolean anyOrder) {
    int first = anyOrder ? 0 : (int) uses.get(0).stream().takeWhile(Leaf.class::isInstance).count();
    Set<List<String>> sequences = new LinkedHashSet<>();
    Set<String> others = new HashSet<>();
    for (List<BracketTree> use : uses) {
      List<String> tags = headsOf(use);
      if (use.stream().takeWhile(Leaf.class::isInstance).count() != first
          || Set.copyOf(tags).size() != use.size() - first) {
        return Optional.empty();
      }
      sequences.add(tags);
      for (BracketTree argument : use) {
        if (argument instanceof Branch tag && !holdsTokens(tag)) {
          others.add(tag.form().head());
        }
      }
    }
    List<String> order = KeyOrder.of(sequences);
    boolean steady =
        sequences.stream()
            .allMatch(tags -> order.stream().filter(tags::contains).toList().equals(tags));
    return (steady || anyOrder) && 2 * others.size() < order.size()
        ? Optional.of(new TaggedArguments(first, order))
        : Optional.empty();
  }

  private static boolean holdsTokens(Branch tag) {
    return !tag.arguments().isEmpty() && tag.arguments().stream().allMatch(Leaf.class::isInstance);
  }

  private static List<String> headsOf(List<BracketTree> trees) {
    return trees.stream()
        .map(tree -> tree instanceof Branch branch ? branch.form().head() : "")
        .filter(head -> !head.isEmpty())
        .toList();
  }
}
