package org.tandemnlp.mrl.internal.grammar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Production;

/** Marks the arguments of the operators that the user declares unordered. */
public final class UnorderedOperators {
  private UnorderedOperators() {}

  /** The source names the grammar in messages. */
  public static Grammar mark(Grammar grammar, Collection<String> operators, Object source) {
    requireKnown(grammar, operators, source);
    List<Production> productions = new ArrayList<>(grammar.productions());
    for (String operator : operators) {
      for (Production production : holders(operator, grammar)) {
        productions.set(production.id(), mark(productions.get(production.id()), grammar));
      }
    }
    return grammar.with(productions);
  }

  /** An operator with nothing to reorder does no harm, but an unknown one is surely misspelt. */
  public static void requireKnown(Grammar grammar, Collection<String> operators, Object source) {
    Set<String> keywords = grammar.keywords();
    for (String operator : operators) {
      if (!keywords.contains(operator)) {
        throw InputException.in(
            source,
            "there is no operator `" + operator + "`; correct it or take it out of --unordered");
      }
    }
  }

  /** Prolog's comma is an operator in {@code (a, b)}, and only punctuation in {@code f(a, b)}. */
  private static List<Production> holders(String operator, Grammar grammar) {
    List<Production> all =
        grammar.productions().stream()
            .filter(production -> Grammar.keywordsOf(production.elements()).contains(operator))
            .toList();
    List<Production> bare = all.stream().filter(UnorderedOperators::isBare).toList();
    return bare.isEmpty() ? all : bare;
  }

  /** Whether it has no operator, and no name before a bracket as in {@code NAME '(' … ')'}. */
  private static boolean isBare(Production production) {
    return production.operators().isEmpty() && production.elements().indexOf(new Keyword("(")) <= 0;
  }

  private static Production mark(Production production, Grammar grammar) {
    List<Element> elements =
        production.elements().stream()
            .map(
                element ->
                    element instanceof Slot slot && canMove(slot, production, grammar)
                        ? new Slot(slot.type(), slot.list(), slot.least(), slot.separator(), true)
                        : element)
            .toList();
    return new Production(production.id(), production.type(), elements, production.unsaid());
  }

  private static boolean canMove(Slot slot, Production production, Grammar grammar) {
    if (production.listSlot() >= 0) {
      return slot.list();
    }
    List<Slot> slots = production.slots();
    if (slots.stream().map(Slot::type).distinct().count() < slots.size()) {
      return slots.stream().filter(other -> other.type().equals(slot.type())).count() > 1;
    }
    // The two sides of an infix operator are different levels of one rule.
    return slots.size() == 2 && grammar.related(slots.get(0).type(), slots.get(1).type());
  }
}
