package org.tandemnlp.transfer.internal.grammar;

import java.util.List;
import java.util.stream.IntStream;
import org.tandemnlp.transfer.internal.feature.Bindings;
import org.tandemnlp.transfer.internal.feature.Value;

/**
 * An initial or auxiliary tree whose equations are solved. Each feature at the top or bottom of a
 * node is a variable. Those that other trees see (the root's top, and the foot) come first, and the
 * rest follow in preorder, so that the variables of a finished subtree form a range.
 */
public final class ElementaryTree {
  public static final int NONE = -1;

  private final List<Node> nodes;
  private final List<String> categories;
  private final int[][] children;
  private final int[] ends;
  private final int anchor;
  private final int foot;
  private final Slots slots;

  public ElementaryTree(List<Node> nodes, Conventions conventions) {
    this.nodes = nodes;
    categories = nodes.stream().map(Node::category).toList();
    children = new int[nodes.size()][];
    ends = new int[nodes.size()];
    for (int node = nodes.size() - 1; node >= 0; node--) {
      int parent = node;
      int[] own = IntStream.range(0, nodes.size()).filter(n -> parent(n) == parent).toArray();
      children[node] = own;
      ends[node] = own.length == 0 ? node + 1 : ends[own[own.length - 1]];
    }
    anchor = only(nodes, Node.Kind.ANCHOR, "anchor (◇ or <>)");
    foot = only(nodes, Node.Kind.FOOT, "foot (*)");
    if (foot != NONE && (foot == 0 || !categories.get(foot).equals(categories.get(0)))) {
      throw new BadRuleException(
          "the foot must be a leaf of the root's category, " + categories.get(0) + ".");
    }
    slots = new Slots(nodes, conventions, anchor, foot);
  }

  private static int only(List<Node> nodes, Node.Kind kind, String what) {
    int[] found =
        IntStream.range(0, nodes.size()).filter(n -> nodes.get(n).kind() == kind).toArray();
    if (found.length > 1) {
      throw new BadRuleException("a tree may have only one " + what + ".");
    }
    return found.length == 0 ? NONE : found[0];
  }

  public List<Node> nodes() {
    return nodes;
  }

  public int size() {
    return nodes.size();
  }

  public Node.Kind kind(int node) {
    return nodes.get(node).kind();
  }

  public String category(int node) {
    return categories.get(node);
  }

  public int parent(int node) {
    return nodes.get(node).parent();
  }

  public int[] children(int node) {
    return children[node];
  }

  /** The first node after the subtree. */
  public int end(int node) {
    return ends[node];
  }

  public int anchor() {
    return anchor;
  }

  public int foot() {
    return foot;
  }

  public boolean isAuxiliary() {
    return foot != NONE;
  }

  public int[] top(int node) {
    return slots.tops[node];
  }

  /** The same as the top, where nothing can adjoin. */
  public int[] bottom(int node) {
    return slots.bottoms[node];
  }

  /** Where the node's own variables start. For the size of the tree, the number of variables. */
  public int firstVariable(int node) {
    return slots.starts[node];
  }

  public int featureOf(int variable) {
    return slots.owners.get(variable);
  }

  public Bindings bindings() {
    return slots.bindings;
  }

  /** The lemmas that may stand at a word leaf. */
  public Value words(int node) {
    return slots.bindings.value(top(node)[slots.lex]);
  }
}
