package org.tandemnlp.annotators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tandemnlp.mrl.internal.MeaningTree;

/**
 * Finds the part of a derivation that gave each node of a meaning's tree.
 *
 * <p>The two need not agree: one rule may write several nodes, and one node may be built by several
 * rules. So each part is looked for, as a tree, within what its parent was found to be. A node that
 * is no part's own goes with the node above it.
 */
final class TreeSpans {
  private static final int NONE = -1;

  private final List<MeaningTree> nodes = new ArrayList<>();
  private final List<Integer> parents = new ArrayList<>();
  private final int[] ends;
  private final int[] owners;

  /** For each part, the node within which its arguments are looked for. */
  private final List<Integer> scopes = new ArrayList<>();

  /** The first part is the whole meaning. */
  TreeSpans(MeaningTree whole) {
    add(whole, NONE);
    ends = new int[nodes.size()];
    for (int node = nodes.size() - 1; node >= 0; node--) {
      ends[node] = Math.max(ends[node], node + 1);
      if (node > 0) {
        ends[parents.get(node)] = Math.max(ends[parents.get(node)], ends[node]);
      }
    }
    owners = new int[nodes.size()];
    Arrays.fill(owners, NONE);
    owners[0] = 0;
    scopes.add(0);
  }

  private void add(MeaningTree node, int parent) {
    int index = nodes.size();
    nodes.add(node);
    parents.add(parent);
    node.children().forEach(child -> add(child, index));
  }

  /** Places the next part. Its parent must have been placed. */
  void place(MeaningTree part, int parent) {
    int scope = scopes.get(parent);
    // A rule may only put words around its argument, which then has the tighter span.
    if (owners[scope] == parent && part.resembles(nodes.get(scope))) {
      owners[scope] = scopes.size();
      scopes.add(scope);
      return;
    }
    int found = claim(part, scope, parent);
    scopes.add(found == NONE ? scope : found);
  }

  /** A part that is no node, as some of the items of a list are not, claims its children. */
  private int claim(MeaningTree part, int scope, int parent) {
    for (int node = scope + 1; node < ends[scope]; ) {
      if (owners[node] != NONE && owners[node] != parent) {
        node = ends[node];
      } else if (part.resembles(nodes.get(node))) {
        owners[node] = scopes.size();
        return node;
      } else {
        node++;
      }
    }
    for (MeaningTree child : part.children()) {
      claim(child, scope, parent);
    }
    return NONE;
  }

  /** Parents first. */
  List<MeaningTree> nodes() {
    return nodes;
  }

  /** The index of the node that holds one, or -1. */
  int parentOf(int node) {
    return parents.get(node);
  }

  /** The index of the part whose words gave a node. */
  int partOf(int node) {
    return owners[node] == NONE ? partOf(parents.get(node)) : owners[node];
  }
}
