package org.tandemnlp.mrl.internal.grammar;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The one order in which to write named arguments, of which each example shows a few. */
public final class KeyOrder {
  private KeyOrder() {}

  /**
   * Sorts the keys topologically. Where the examples are silent or disagree, the first seen wins.
   */
  public static List<String> of(Collection<List<String>> examples) {
    Map<String, Set<String>> earlier = new LinkedHashMap<>();
    for (List<String> keys : examples) {
      for (int i = 0; i < keys.size(); i++) {
        Set<String> before = earlier.computeIfAbsent(keys.get(i), key -> new HashSet<>());
        if (i > 0) {
          before.add(keys.get(i - 1));
        }
      }
    }
    Set<String> order = new LinkedHashSet<>();
    while (!earlier.isEmpty()) {
      String next =
          earlier.entrySet().stream()
              .filter(entry -> order.containsAll(entry.getValue()))
              .map(Map.Entry::getKey)
              .findFirst()
              .orElse(earlier.keySet().iterator().next());
      earlier.remove(next);
      order.add(next);
    }
    return List.copyOf(order);
  }
}
