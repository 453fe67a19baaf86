package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private double best = -1;

  Item(Key key) {
    this.key = key;
  }

  void addEdge(@Nullable Step step, @Nullable Item left, @Nullable Item right) {
    edges.add(new Edge(step, left, right));
  }

  /** The weight of its best derivation. The chart must be finished. */
  double best() {
    if (best < 0) {
      for (Edge edge : edges) {
        double own = edge.step == null ? 1 : edge.step.weight();
        best = Math.max(best, own * best(edge.left) * best(edge.right));
      }
    }
    return best;
  }

  private static double best(@Nullable Item item) {
    return item == null ? 1 : item.best();
  }

  /** Copies items into a forest, each once, and after all that it is made of. */
  static final class Packing {
    private final Forest forest;
    private final Factors<Step> factors;
    private final Map<Item, Integer> nodes = new HashMap<>();

    Packing(Forest forest, Factors<Step> factors) {
      this.forest = forest;
      this.factors = factors;
    }

    int node(@Nullable Item item) {
      Integer known = item == null ? Integer.valueOf(Forest.UNIT) : nodes.get(item);
      return known != null ? known : add(Objects.requireNonNull(item));
    }

    private int add(Item item) {
      for (Edge edge : item.edges) {
        node(edge.left);
        node(edge.right);
      }
      for (Edge edge : item.edges) {
        forest.addEdge(
            edge.step == null ? Factors.ONE : factors.single(edge.step),
            node(edge.left),
            node(edge.right));
      }
      int node = forest.closeNode();
      nodes.put(item, node);
      return node;
    }
  }
}
