package org.tandemnlp.mrl.internal.grammar;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Disjoint sets, by union and find. Anything not yet joined is alone in its set. */
public final class UnionFind<T> {
  private final Map<T, T> parents = new HashMap<>();

  public T find(T member) {
    T root = member;
    for (T parent = parents.get(root); parent != null; parent = parents.get(root)) {
      root = parent;
    }
    if (!root.equals(member)) {
      parents.put(member, root);
    }
    return root;
  }

  public void join(Collection<T> members) {
    T root = null;
    for (T member : members) {
      T other = find(member);
      if (root == null) {
        root = other;
      } else if (!root.equals(other)) {
        parents.put(other, root);
      }
    }
  }
}
