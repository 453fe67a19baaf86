package org.tandemnlp.learning.internal.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.Term;

/** A meaning whose nodes are numbered parents first, as links and anchors number them. */
public final class NumberedTree {
  private final List<Term> nodes = new ArrayList<>();
  private final List<int[]> children = new ArrayList<>();
  private final int[] parents;
  private final int[] ends;
  private final String[] texts;

  public NumberedTree(Term meaning, Language language) {
    int size = meaning.nodes().size();
    parents = new int[size];
    ends = new int[size];
    add(meaning, -1);
    texts = nodes.stream().map(language::canonical).toArray(String[]::new);
  }

  private int add(Term term, int parent) {
    int node = nodes.size();
    int[] own = new int[term.children().size()];
    nodes.add(term);
    children.add(own);
    parents[node] = parent;
    for (int i = 0; i < own.length; i++) {
      own[i] = add(term.children().get(i), node);
    }
    ends[node] = nodes.size();
    return node;
  }

  public int size() {
    return nodes.size();
  }

  public Term term(int node) {
    return nodes.get(node);
  }

  public int child(int node, int index) {
    return children.get(node)[index];
  }

  public int parent(int node) {
    return parents[node];
  }

  /** Which child of its parent a node is. */
  public int indexInParent(int node) {
    return Arrays.binarySearch(children.get(parents[node]), node);
  }

  /** The first node after those that lie within this one. */
  public int end(int node) {
    return ends[node];
  }

  /** Equal for nodes that mean the same. */
  public String text(int node) {
    return texts[node];
  }

  /** Whether another node means the same. */
  public boolean isRepeated(int node) {
    for (int other = 0; other < texts.length; other++) {
      if (other != node && texts[other].equals(texts[node])) {
        return true;
      }
    }
    return false;
  }
}
