package org.tandemnlp.transfer.internal.grammar;

import java.util.List;
import java.util.stream.Stream;

/**
 * A node of an elementary tree, as it is written. A tree is the list of its nodes in preorder.
 *
 * @param name the category and any index, as in {@code NP0}; empty for a quoted word
 * @param parent the position of the parent, or -1
 */
public record Node(String name, Kind kind, int parent, List<Equation> equations) {
  /** What stands at a node. */
  public enum Kind {
    INNER,
    ANCHOR,
    SUBSTITUTION,
    FOOT,
    WORD;

    public boolean takesAdjunction() {
      return this == INNER || this == ANCHOR;
    }
  }

  public static String category(String name) {
    int end = name.length();
    while (end > 1 && Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }

  public String category() {
    return category(name);
  }

  public Node with(List<Equation> more) {
    return new Node(name, kind, parent, Stream.concat(equations.stream(), more.stream()).toList());
  }

  /** The position that a number or a name stands for in a tree. */
  public static int find(List<Node> tree, String address) {
    if (address.matches("[0-9]{1,6}")) {
      if (Integer.parseInt(address) >= tree.size()) {
        throw new BadRuleException(
            "there is no node $" + address + "; the tree has $0 to $" + (tree.size() - 1) + ".");
      }
      return Integer.parseInt(address);
    }
    List<String> names = tree.stream().map(Node::name).toList();
    if (!names.contains(address)) {
      throw new BadRuleException(
          "there is no node " + address + "; the tree has " + String.join(" ", names) + ".");
    }
    if (names.indexOf(address) != names.lastIndexOf(address)) {
      throw new BadRuleException(
          "several nodes are called " + address + ". Give them indices, or use a position.");
    }
    return names.indexOf(address);
  }
}
