package org.tandemnlp.mrl.internal.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.mrl.internal.Term;

/**
 * The lists whose items are told apart by their operators, as in {@code take(drug(x), dose(81))}.
 * Such a list holds each tag once at most, and is written in a fixed order.
 *
 * @param orders by the type of a list's items, its tags
 */
public record TaggedLists(Map<String, List<String>> orders) {
  static final TaggedLists NONE = new TaggedLists(Map.of());

  boolean repeatsATag(Term term) {
    if (orders.isEmpty() || !(term instanceof Term.Node node)) {
      return false;
    }
    List<String> tags =
        itemsOf(node).stream().map(TaggedLists::tagOf).filter(tag -> !tag.isEmpty()).toList();
    return Set.copyOf(tags).size() < tags.size()
        || node.children().stream().anyMatch(this::repeatsATag);
  }

  /** The same term, with the items of each list in their order, unless some are holes. */
  Term sorted(Term term) {
    if (orders.isEmpty() || !(term instanceof Term.Node node)) {
      return term;
    }
    List<Term> children = new ArrayList<>(node.children().stream().map(this::sorted).toList());
    List<Term> items = children.subList(children.size() - itemsOf(node).size(), children.size());
    if (items.stream().noneMatch(Term.Hole.class::isInstance)) {
      items.sort(Comparator.comparingInt(item -> orderIn(node).indexOf(tagOf(item))));
    }
    return new Term.Node(node.production(), children);
  }

  private List<String> orderIn(Term.Node node) {
    int list = node.production().listSlot();
    return list < 0 ? List.of() : orders.getOrDefault(node.slot(list).type(), List.of());
  }

  /** A tagged list is its production's last slot. */
  private List<Term> itemsOf(Term.Node node) {
    return orderIn(node).isEmpty()
        ? List.of()
        : node.children().subList(node.production().listSlot(), node.children().size());
  }

  private static String tagOf(Term item) {
    return item instanceof Term.Node node
        ? node.production().operators().stream().findFirst().orElse("")
        : "";
  }
}
