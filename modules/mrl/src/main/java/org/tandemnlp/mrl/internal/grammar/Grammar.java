package org.tandemnlp.mrl.internal.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Production;
import org.tandemnlp.mrl.internal.RejectedException;

/** The productions of a language, and the order among its types. */
public final class Grammar {
  private final String start;
  private final TaggedLists tagged;
  private final List<Production> productions;
  private final Map<String, List<String>> subtypes;
  private final Map<String, Set<String>> accepted = new LinkedHashMap<>();
  private final Map<String, String> byLooseName = new HashMap<>();

  /** The subtypes are the direct ones, and every type must be among the keys. */
  public Grammar(String start, List<Production> productions, Map<String, List<String>> subtypes) {
    this(start, productions, subtypes, TaggedLists.NONE);
  }

  private Grammar(
      String start,
      List<Production> productions,
      Map<String, List<String>> subtypes,
      TaggedLists tagged) {
    this.tagged = tagged;
    this.start = start;
    this.productions = List.copyOf(productions);
    this.subtypes = new LinkedHashMap<>(subtypes);
    for (String type : subtypes.keySet()) {
      accepted.put(type, closure(type));
      byLooseName.putIfAbsent(looseName(type), type);
    }
  }

  private Set<String> closure(String type) {
    Set<String> found = new LinkedHashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(type));
    while (!open.isEmpty()) {
      String next = open.remove();
      if (found.add(next)) {
        open.addAll(subtypesOf(next));
      }
    }
    return found;
  }

  /** ANTLR's rules must start in lower case, and a lexicon's types need not. */
  public static String looseName(String type) {
    return type.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  public String start() {
    return start;
  }

  public List<Production> productions() {
    return productions;
  }

  public List<String> types() {
    return List.copyOf(subtypes.keySet());
  }

  public List<String> subtypesOf(String type) {
    return subtypes.getOrDefault(type, List.of());
  }

  /**
   * The type that a user means by a name.
   *
   * @throws RejectedException if there is none
   */
  public String require(String name) {
    String type = resolve(name);
    if (type == null) {
      throw new RejectedException(
          "the grammar has no type `" + name + "`; use one of " + String.join(", ", types()));
    }
    return type;
  }

  /** As {@link #require}, but null if there is none. */
  public @Nullable String resolve(String name) {
    return accepted.containsKey(name) ? name : byLooseName.get(looseName(name));
  }

  public boolean accepts(String wanted, String type) {
    Set<String> types = accepted.get(wanted);
    if (types == null) {
      String resolved = resolve(wanted);
      return resolved != null && accepts(resolved, type);
    }
    return types.contains(type);
  }

  /** Whether one of two types accepts the other. */
  boolean related(String one, String other) {
    return accepts(one, other) || accepts(other, one);
  }

  public Grammar with(List<Production> changed) {
    return new Grammar(start, changed, subtypes, tagged);
  }

  public Grammar with(TaggedLists lists) {
    return new Grammar(start, productions, subtypes, lists);
  }

  TaggedLists tagged() {
    return tagged;
  }

  public Set<String> keywords() {
    Set<String> keywords = new LinkedHashSet<>();
    productions.forEach(production -> keywords.addAll(keywordsOf(production.elements())));
    return keywords;
  }

  /** The keywords among some elements, with the separators of lists. */
  public static List<String> keywordsOf(List<Element> elements) {
    List<String> keywords = new ArrayList<>();
    for (Element element : elements) {
      if (element instanceof Keyword keyword) {
        keywords.add(keyword.text());
      } else if (element instanceof Slot slot) {
        keywords.addAll(slot.separator());
      }
    }
    return keywords;
  }
}
