package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.chart.internal.Factors;
import org.tandemnlp.chart.internal.Forest;
import org.tandemnlp.transfer.internal.feature.Bindings;

/** A part of an anchored tree over a part of the sentence, with every way that it was found. */
final class Item {
  /** The stage of a node once adjunction at it is decided. */
  static final int CLOSED = -1;

  /** A stretch of the lattice. */
  record Span(int from, int to) {}

  /**
   * What makes two items the same.
   *
   * @param stage how many of the node's children are found, or {@link #CLOSED}
   * @param gap what the foot spans, if it is in this part
   */
  record Key(
      Anchored owner, int node, int stage, Span span, @Nullable Span gap, Bindings bindings) {}

  private record Edge(@Nullable Step step, @Nullable Item left, @Nullable Item right) {}

  final Key key;
  private final List<Edge> edges = new ArrayList<>(1);
  private int forestNode = Forest.UNIT;

  Item(Key key) {
    this.key = key;
  }

  void addEdge(@Nullable Step step, @Nullable Item left, @Nullable Item right) {
    edges.add(new Edge(step, left, right));
  }

  /** Copies the item into the forest, after all that it is made of. */
  int pack(Forest forest, Factors<Step> factors) {
    if (forestNode == Forest.UNIT) {
      for (Edge edge : edges) {
        pack(edge.left, forest, factors);
        pack(edge.right, forest, factors);
      }
      for (Edge edge : edges) {
        forest.addEdge(
            edge.step == null ? Factors.ONE : factors.single(edge.step),
            pack(edge.left, forest, factors),
            pack(edge.right, forest, factors));
      }
      forestNode = forest.closeNode();
    }
    return forestNode;
  }

  private static int pack(@Nullable Item item, Forest forest, Factors<Step> factors) {
    return item == null ? Forest.UNIT : item.pack(forest, factors);
  }
}
