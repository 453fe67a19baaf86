package org.tandemnlp.annotators;

import java.util.HashMap;
import java.util.Map;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.MeaningTree;
import org.tandemnlp.mrl.internal.Term;

/**
 * Prints the terms of one language, for one thread. Printing lexes the text to check it, and a
 * meaning has many parts; but the small ones recur from sentence to sentence, and are remembered.
 */
final class Printing {
  private static final int MAX_NODES = 6;
  private static final int MAX_REMEMBERED = 10_000;

  record Printed(String text, MeaningTree tree) {}

  private final Language language;
  private final Map<String, Printed> remembered = new HashMap<>();

  Printing(Language language) {
    this.language = language;
  }

  Printed print(Term term) {
    StringBuilder key = new StringBuilder();
    if (spell(term, key, MAX_NODES) < 0) {
      return afresh(term);
    }
    if (remembered.size() == MAX_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(key.toString(), unused -> afresh(term));
  }

  private Printed afresh(Term term) {
    return new Printed(language.print(term), language.treeOf(term));
  }

  /** Returns how many more nodes the key may take; below zero if the term is not to be kept. */
  private static int spell(Term term, StringBuilder key, int room) {
    if (term instanceof Term.Literal literal) {
      key.append(literal.production().id())
          .append('"')
          .append(literal.text().length())
          .append('"')
          .append(literal.text());
      return room - 1;
    }
    if (!(term instanceof Term.Node node)) {
      return -1;
    }
    key.append(node.production().id()).append('(');
    int left = room - 1;
    for (int i = 0; i < node.children().size() && left >= 0; i++) {
      left = spell(node.children().get(i), key, left);
    }
    key.append(')');
    return left;
  }
}
