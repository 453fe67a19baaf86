package org.tandemnlp.chart.internal;

import java.util.Arrays;

/**
 * Nodes in the making, each under a small key. Edges wait here until it is known which nodes are
 * heavy enough to enter the forest.
 */
final class Drafts {
  private final Forest forest;
  private final Ints keys = new Ints();
  private double[] sums = new double[0];
  private int[] heads = new int[0];
  private int[] edges = new int[4 * 256];
  private double[] weights = new double[256];
  private int size;
  private double heaviest;

  Drafts(Forest forest) {
    this.forest = forest;
  }

  void reset(int keyCount) {
    clear();
    if (sums.length < keyCount) {
      sums = new double[2 * keyCount];
      heads = new int[2 * keyCount];
    }
  }

  void add(int key, int factor, int left, int right) {
    double weight = forest.weight(factor, left, right);
    if (weight > 0) {
      add(key, factor, left, right, weight);
    }
  }

  /** Adds an edge whose weight is known, and above zero. */
  void add(int key, int factor, int left, int right, double weight) {
    if (size == weights.length) {
      weights = Arrays.copyOf(weights, 2 * size);
      edges = Arrays.copyOf(edges, 8 * size);
    }
    if (sums[key] == 0) {
      keys.add(key);
      heads[key] = -1;
    }
    int at = 4 * size;
    edges[at] = heads[key];
    edges[at + 1] = factor;
    edges[at + 2] = left;
    edges[at + 3] = right;
    weights[size] = weight;
    heads[key] = size++;
    sums[key] += weight;
    if (sums[key] > heaviest) {
      heaviest = sums[key];
    }
  }

  double heaviest() {
    return heaviest;
  }

  /**
   * Moves each draft of at least the given weight into the forest, and drops the rest.
   *
   * @param edgeBeam the least share of its node's weight for which an edge is kept
   * @param made receives pairs of key and node
   */
  void flush(double least, double edgeBeam, Ints made) {
    for (int i = 0; i < keys.size(); i++) {
      int key = keys.get(i);
      if (sums[key] >= least) {
        made.add(key);
        made.add(close(key, sums[key] * edgeBeam));
      }
    }
    clear();
  }

  private int close(int key, double least) {
    int only = 4 * heads[key];
    boolean idle = edges[only + 1] == Factors.ONE && edges[only + 3] == Forest.UNIT;
    // A seed needs a node of its own: the unit would pass for a node of an earlier column.
    if (edges[only] < 0 && idle && edges[only + 2] != Forest.UNIT) {
      return edges[only + 2];
    }
    for (int edge = heads[key]; edge >= 0; edge = edges[4 * edge]) {
      if (weights[edge] >= least) {
        forest.addEdge(
            edges[4 * edge + 1], edges[4 * edge + 2], edges[4 * edge + 3], weights[edge]);
      }
    }
    return forest.closeNode();
  }

  private void clear() {
    for (int i = 0; i < keys.size(); i++) {
      sums[keys.get(i)] = 0;
    }
    keys.clear();
    size = 0;
    heaviest = 0;
  }
}
