package org.tandemnlp.learning.internal.decode;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.RuleInventory.Precedence;
import org.tandemnlp.mrl.internal.Term;

/** Items of a list keep the sentence's order, unless the examples always write them otherwise. */
final class ListOrder {
  private final Set<Precedence> precedences;

  ListOrder(List<Precedence> precedences) {
    this.precedences = new HashSet<>(precedences);
  }

  void sort(List<Term> items, String place) {
    for (int next = 1; next < items.size(); next++) {
      for (int earlier = 0; earlier < next; earlier++) {
        if (precedes(items.get(next), items.get(earlier), place)) {
          items.add(earlier, items.remove(next));
          break;
        }
      }
    }
  }

  private boolean precedes(Term one, Term other, String place) {
    List<String> ones = Fragments.sorts(one);
    List<String> others = Fragments.sorts(other);
    for (int level = 0; level < ones.size(); level++) {
      if (precedences.contains(new Precedence(place, ones.get(level), others.get(level)))) {
        return true;
      }
      if (precedences.contains(new Precedence(place, others.get(level), ones.get(level)))) {
        return false;
      }
    }
    return false;
  }
}
