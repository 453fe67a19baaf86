package org.tandemnlp.learning.internal.induce;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts things, and keeps them in the order in which they first came. */
final class Counter<K> {
  private final Map<K, Integer> counts = new LinkedHashMap<>();

  /** Returns the new count. */
  int add(K key) {
    return counts.merge(key, 1, Integer::sum);
  }

  int of(K key) {
    return counts.getOrDefault(key, 0);
  }

  List<K> atLeast(int least) {
    return counts.keySet().stream().filter(key -> of(key) >= least).toList();
  }
}
