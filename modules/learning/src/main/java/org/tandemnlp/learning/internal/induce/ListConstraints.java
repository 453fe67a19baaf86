package org.tandemnlp.learning.internal.induce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Precedence;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Singular;
import org.tandemnlp.mrl.internal.Term;

/** The habits of the lists in the examples: what they hold only once, and in what order. */
final class ListConstraints {
  /** How often a habit must be seen, and never broken, to be taken as a law. */
  private static final int LAW = 15;

  /** Each singular head doubles the states of its list's rule. */
  private static final int MOST_SINGULARS = 4;

  /** The share of pairs that may seem turned round, as when a value stands twice in a sentence. */
  private static final double STRAY = 0.05;

  private record Item(String place, String head) {}

  private final Counter<String> lists = new Counter<>();
  private final Counter<Item> holders = new Counter<>();
  private final Counter<String> located = new Counter<>();
  private final Counter<String> inverted = new Counter<>();
  private final Set<Item> repeated = new HashSet<>();
  private final Counter<Precedence> orders = new Counter<>();

  ListConstraints(List<AlignedExample> examples) {
    for (AlignedExample example : examples) {
      for (int index = 0; index < example.tree().size(); index++) {
        if (example.tree().term(index) instanceof Term.Node node
            && node.production().listSlot() >= 0) {
          count(node);
          countOrder(example, index, node);
        }
      }
    }
  }

  private void count(Term.Node node) {
    String place = Fragments.place(node.production(), node.production().listSlot());
    lists.add(place);
    Set<Item> seen = new HashSet<>();
    List<List<String>> earlier = new ArrayList<>();
    for (int i = 0; i < node.children().size(); i++) {
      if (node.slot(i).list()) {
        Item item = new Item(place, Fragments.head(node.children().get(i)));
        if (seen.add(item)) {
          holders.add(item);
        } else {
          repeated.add(item);
        }
        List<String> sorts = Fragments.sorts(node.children().get(i));
        for (List<String> first : earlier) {
          for (int level = 0; level < sorts.size(); level++) {
            orders.add(new Precedence(place, first.get(level), sorts.get(level)));
          }
        }
        earlier.add(sorts);
      }
    }
  }

  /**
   * Counts the neighbouring items that values locate in the sentence, and those that are turned
   * round.
   */
  private void countOrder(AlignedExample example, int index, Term.Node node) {
    String place = Fragments.place(node.production(), node.production().listSlot());
    int previous = -1;
    for (int i = 0; i < node.children().size(); i++) {
      int position = node.slot(i).list() ? example.firstValue(example.tree().child(index, i)) : -1;
      if (position >= 0 && previous >= 0) {
        located.add(place);
        if (position < previous) {
          inverted.add(place);
        }
      }
      previous = position < 0 ? previous : position;
    }
  }

  /** Whether the sentence's order is enough to explain that of a list. */
  private boolean followsSentence(String place) {
    return located.of(place) > 0 && inverted.of(place) <= STRAY * located.of(place);
  }

  List<Singular> singulars() {
    List<Item> items = new ArrayList<>(holders.atLeast(LAW));
    items.removeAll(repeated);
    items.sort(Comparator.comparingInt(item -> -holders.of(item)));
    Counter<String> taken = new Counter<>();
    List<Singular> singulars = new ArrayList<>();
    for (Item item : items) {
      if (taken.add(item.place) <= MOST_SINGULARS) {
        singulars.add(
            new Singular(item.place, item.head, holders.of(item) == lists.of(item.place)));
      }
    }
    return singulars;
  }

  /** Orders that the examples keep to so well that the sentence's own does not count. */
  List<Precedence> precedences() {
    return orders.atLeast(2).stream()
        .filter(order -> !followsSentence(order.place()))
        .filter(order -> orders.of(order) >= 2 + 4 * orders.of(order.reversed()))
        .toList();
  }
}
