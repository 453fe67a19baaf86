package org.tandemnlp.unl.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A relation while rules run. Links are compared by identity. */
public final class Link {
  final String label;
  final List<Node> nodes;

  /** What {@link Changes} last saw of it. */
  long notedState;

  public Link(String label, List<Node> nodes) {
    this.label = label;
    this.nodes = new ArrayList<>(nodes);
  }

  /** Lower-case relations make the network, and upper-case ones the tree. */
  public static boolean isSemantic(String label) {
    return Character.isLowerCase(label.charAt(0));
  }

  public String label() {
    return label;
  }

  public List<Node> nodes() {
    return nodes;
  }

  @Override
  public String toString() {
    return nodes.stream().map(Node::name).collect(Collectors.joining(";", label + "(", ")"));
  }
}
