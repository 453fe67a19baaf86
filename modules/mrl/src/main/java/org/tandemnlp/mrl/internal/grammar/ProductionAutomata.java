package org.tandemnlp.mrl.internal.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Production;

/** A grammar laid out for parsing: each production is a small automaton, with a loop for a list. */
final class ProductionAutomata {
  /** A step over a keyword, a token of a class, or an argument. */
  record Arc(Element label, State target) {}

  /** A place within a production. */
  static final class State {
    final int id;
    final Production production;
    final List<Arc> arcs = new ArrayList<>(1);
    boolean complete;

    private State(int id, Production production) {
      this.id = id;
      this.production = production;
    }
  }

  private final Map<String, Integer> typeIds = new HashMap<>();
  private final Map<Element, List<Arc>> byFirstToken = new LinkedHashMap<>();
  private final Map<String, List<Arc>> byFirstArgument = new HashMap<>();
  private final Map<String, BitSet> leftCorners = new HashMap<>();
  private final int[] typeOfProduction;
  private int states;

  ProductionAutomata(Grammar grammar) {
    List<String> types = grammar.types();
    types.forEach(type -> typeIds.put(type, typeIds.size()));
    typeOfProduction =
        grammar.productions().stream().mapToInt(production -> idOf(production.type())).toArray();
    Map<String, List<String>> firstSlots = new HashMap<>();
    for (Production production : grammar.productions()) {
      Arc first = layOut(production);
      if (first.label instanceof Slot slot) {
        firstSlots.computeIfAbsent(production.type(), key -> new ArrayList<>()).add(slot.type());
        types.stream()
            .filter(type -> grammar.accepts(slot.type(), type))
            .forEach(
                type -> byFirstArgument.computeIfAbsent(type, key -> new ArrayList<>()).add(first));
      } else {
        byFirstToken.computeIfAbsent(first.label, key -> new ArrayList<>()).add(first);
      }
    }
    types.forEach(type -> leftCorners.put(type, findLeftCorners(type, grammar, firstSlots)));
  }

  private int idOf(String type) {
    return Objects.requireNonNull(typeIds.get(type));
  }

  private Arc layOut(Production production) {
    State start = new State(states++, production);
    State at = start;
    for (Element element : production.elements()) {
      at = step(at, element);
      if (element instanceof Slot slot && slot.list()) {
        for (int item = 1; item < slot.least(); item++) {
          at = step(separate(at, slot), slot);
        }
        separate(at, slot).arcs.add(new Arc(slot, at));
      }
    }
    at.complete = true;
    return start.arcs.get(0);
  }

  private State separate(State from, Slot list) {
    State at = from;
    for (String keyword : list.separator()) {
      at = step(at, new Keyword(keyword));
    }
    return at;
  }

  private State step(State from, Element label) {
    State target = new State(states++, from.production);
    from.arcs.add(new Arc(label, target));
    return target;
  }

  private BitSet findLeftCorners(
      String type, Grammar grammar, Map<String, List<String>> firstSlots) {
    BitSet found = new BitSet();
    Deque<String> open = new ArrayDeque<>(List.of(type));
    while (!open.isEmpty()) {
      String next = open.remove();
      if (!found.get(idOf(next))) {
        found.set(idOf(next));
        open.addAll(grammar.subtypesOf(next));
        open.addAll(firstSlots.getOrDefault(next, List.of()));
      }
    }
    return found;
  }

  /** Adds the types whose productions may begin where a type is wanted. */
  void predict(String wanted, BitSet predicted) {
    predicted.or(Objects.requireNonNull(leftCorners.get(wanted)));
  }

  boolean isPredicted(Arc first, BitSet predicted) {
    return predicted.get(typeOfProduction[first.target.production.id()]);
  }

  /** The first arcs of the productions that begin with a keyword or a token class. */
  List<Arc> beginningWith(Element terminal) {
    return byFirstToken.getOrDefault(terminal, List.of());
  }

  /** The first arcs of the productions that may begin with a term of a type. */
  List<Arc> beginningWithTerm(String type) {
    return byFirstArgument.getOrDefault(type, List.of());
  }

  /** The tokens with which a predicted production may begin. */
  List<Element> firstTokens(BitSet predicted) {
    return byFirstToken.keySet().stream()
        .filter(token -> beginningWith(token).stream().anyMatch(arc -> isPredicted(arc, predicted)))
        .toList();
  }
}
