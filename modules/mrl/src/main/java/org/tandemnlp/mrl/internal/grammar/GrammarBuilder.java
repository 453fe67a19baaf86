package org.tandemnlp.mrl.internal.grammar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.Production;

/** Collects alternatives in any form, and gives them the form that {@link Production} promises. */
public final class GrammarBuilder {
  private record Alternative(String type, List<Element> elements) {}

  private final Map<Alternative, Boolean> alternatives = new LinkedHashMap<>();
  private final Map<String, Set<String>> subtypes = new LinkedHashMap<>();
  private final Set<String> looseNames = new HashSet<>();
  private final Map<TokenClass, String> literalTypes = new HashMap<>();

  /** Keeps a name from being given to a made-up type. */
  public void declare(String type) {
    subtypes.putIfAbsent(type, new LinkedHashSet<>());
    looseNames.add(Grammar.looseName(type));
  }

  /** Makes up a type, with a name like the one given. */
  public String fresh(String name) {
    String type = name;
    for (int n = 2; looseNames.contains(Grammar.looseName(type)); n++) {
      type = name + "_" + n;
    }
    declare(type);
    return type;
  }

  public void subtype(String type, String subtype) {
    declare(type);
    declare(subtype);
    if (!type.equals(subtype)) {
      Objects.requireNonNull(subtypes.get(type)).add(subtype);
    }
  }

  public void add(String type, List<Element> elements) {
    add(type, elements, false);
  }

  /** An empty alternative is left out: those who refer to its type must make it optional. */
  public void add(String type, List<Element> elements, boolean unsaid) {
    declare(type);
    if (elements.size() == 1 && elements.get(0) instanceof Slot slot && !slot.list()) {
      subtype(type, slot.type());
    } else if (elements.size() == 1) {
      alternatives.putIfAbsent(new Alternative(type, List.copyOf(elements)), unsaid);
    } else if (!elements.isEmpty()) {
      List<Element> flat = new ArrayList<>();
      boolean hasList = false;
      for (Element element : elements) {
        boolean isList = element instanceof Slot slot && slot.list();
        flat.add(
            isList && hasList
                ? wrap(type + "_list", List.of(List.of(element)))
                : asArgument(element));
        hasList |= isList;
      }
      alternatives.putIfAbsent(new Alternative(type, flat), unsaid);
    }
  }

  /** A slot of a made-up type that has the given alternatives. */
  public Slot wrap(String name, Collection<List<Element>> choices) {
    String type = fresh(name);
    choices.forEach(choice -> add(type, choice));
    return Slot.of(type);
  }

  /** Turns a token class into a slot for it, and leaves any other element as it is. */
  public Element asArgument(Element element) {
    if (!(element instanceof TokenClass tokens)) {
      return element;
    }
    return Slot.of(
        literalTypes.computeIfAbsent(
            tokens, key -> wrap(key.name(), List.of(List.of(key))).type()));
  }

  /** Leaves out the productions that no finite term can use. */
  public Grammar build(String start) {
    declare(start);
    Set<String> inhabited = inhabited();
    List<Production> productions = new ArrayList<>();
    alternatives.forEach(
        (alternative, unsaid) -> {
          if (canFill(alternative, inhabited)) {
            productions.add(
                new Production(productions.size(), alternative.type, alternative.elements, unsaid));
          }
        });
    Map<String, List<String>> edges = new LinkedHashMap<>();
    subtypes.forEach((type, below) -> edges.put(type, List.copyOf(below)));
    return new Grammar(start, productions, edges);
  }

  /** The types that have a term. */
  public Set<String> inhabited() {
    Set<String> found = new HashSet<>();
    for (int before = -1; before < found.size(); ) {
      before = found.size();
      for (Alternative alternative : alternatives.keySet()) {
        if (canFill(alternative, found)) {
          found.add(alternative.type);
        }
      }
      subtypes.forEach(
          (type, below) -> {
            if (below.stream().anyMatch(found::contains)) {
              found.add(type);
            }
          });
    }
    return found;
  }

  private static boolean canFill(Alternative alternative, Set<String> inhabited) {
    return alternative.elements.stream()
        .allMatch(element -> !(element instanceof Slot slot) || inhabited.contains(slot.type()));
  }
}
