package org.tandemnlp.learning.internal.induce;

import static org.tandemnlp.learning.internal.induce.AlignedTree.NONE;
import static org.tandemnlp.learning.internal.induce.AlignedTree.ROOT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An aligned tree after each problem node has merged into its parent (Silveira 2010, 5.2.4 and
 * 5.2.5). Every node that is left, other than an anchor, heads one minimal rule.
 *
 * <p>A node is a problem if its rule would not be context-free, since another node's word
 * interrupts it; or would take no word; or would be one argument alone, which could close a cycle.
 * The root has no parent, and stays whatever it is.
 */
final class MergedTree {
  private final AlignedTree tree;
  private final List<List<Integer>> arguments;
  private final boolean[] hasWords;
  private final boolean[] merged;

  MergedTree(AlignedTree tree) {
    this.tree = tree;
    arguments = new ArrayList<>(Collections.nCopies(tree.size(), List.of()));
    hasWords = new boolean[tree.size()];
    merged = new boolean[tree.size()];
    for (int word = 0; word < tree.length(); word++) {
      if (tree.owner(word) != NONE) {
        hasWords[tree.owner(word)] = true;
      }
    }
    // Children go first, because what they hand up decides whether their parent is a problem.
    for (int node = tree.size() - 1; node >= ROOT; node--) {
      absorbChildren(node);
      merged[node] = node != ROOT && isProblem(node);
    }
  }

  private void absorbChildren(int node) {
    List<Integer> kept = new ArrayList<>();
    for (int child : tree.children(node)) {
      if (merged[child]) {
        kept.addAll(arguments.get(child));
        hasWords[node] |= hasWords[child];
      } else {
        kept.add(child);
      }
    }
    arguments.set(node, kept);
  }

  private boolean isProblem(int node) {
    boolean emptyOrUnary = !hasWords[node] && arguments.get(node).size() < 2;
    return emptyOrUnary || tree.isInterrupted(node);
  }

  boolean headsRule(int node) {
    return !merged[node] && !tree.isAnchor(node);
  }

  /** The nodes that are the holes of a node's minimal rule, in the order of the meaning. */
  List<Integer> arguments(int node) {
    return arguments.get(node);
  }
}
