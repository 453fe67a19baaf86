package org.tandemnlp.learning.internal.say;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.mrl.internal.Term;

/** Fits the phrase of a list to a list of another length. */
final class Enumeration {
  private Enumeration() {}

  /** Whether a rule is for the node's list alone, with another number of items. */
  static boolean fits(Rule rule, Term.Node node) {
    List<Term> holes = rule.fragment().children();
    return node.production().listSlot() >= 0
        && holes.size() != node.children().size()
        && holes.stream().allMatch(Term.Hole.class::isInstance)
        && rule.phrase().stream().filter(Symbol.Argument.class::isInstance).count() == holes.size();
  }

  /**
   * The rule's phrase with all the node's items in the place of its own, and between each two what
   * stood between its last two. An argument's index is that of the node's child.
   */
  static List<Symbol> resize(Rule rule, Term.Node node) {
    List<Term> holes = rule.fragment().children();
    int firstItem = node.production().listSlot();
    int extra = node.children().size() - holes.size();
    int items = node.children().size() - node.production().slots().size() + 1;
    List<Integer> indexes = holes.stream().map(hole -> ((Term.Hole) hole).index()).toList();
    List<Symbol> phrase = new ArrayList<>();
    List<Symbol> pending = new ArrayList<>();
    List<Symbol> separator = List.of(Symbol.Stem.of(","));
    int place = -1;
    for (Symbol symbol : rule.phrase()) {
      int child = symbol instanceof Symbol.Argument hole ? indexes.indexOf(hole.index()) : -1;
      if (child < 0) {
        pending.add(symbol);
        continue;
      }
      boolean isItem = node.production().slotOf(child, holes.size()) == firstItem;
      if (isItem && place >= 0) {
        separator = pending.isEmpty() ? separator : List.copyOf(pending);
      } else {
        phrase.addAll(pending);
        if (isItem) {
          place = phrase.size();
        } else {
          phrase.add(new Symbol.Argument(child < firstItem ? child : child + extra));
        }
      }
      pending.clear();
    }
    phrase.addAll(pending);
    for (int item = items - 1; item >= 0; item--) {
      phrase.add(place, new Symbol.Argument(firstItem + item));
      phrase.addAll(place, item > 0 ? separator : List.of());
    }
    return phrase;
  }
}
