package org.tandemnlp.chart.internal;

import java.util.Arrays;

/**
 * All the nodes and edges that the parser tries. Few of them lie under a whole parse, so they are
 * only linked as they come, and {@link PosteriorPruner} makes a forest of those few.
 *
 * <p>A tail is a node, or {@link #leaf} of a factor. Nodes are numbered tails first.
 */
final class Chart {
  /** Ends a list of edges. */
  static final int END = 0;

  private static final int NEXT = 0;
  private static final int FACTOR = 1;
  private static final int LEFT = 2;
  private static final int RIGHT = 3;
  private static final int KEY = 4;
  private static final int OWNER = 5;
  private static final int EDGE = 6;

  private int[] edges = new int[EDGE * 256];
  private double[] weights = new double[256];
  private int edgeCount;

  /** By node, its latest edge, which has the node's key and owner. */
  private int[] heads = new int[256];

  private double[] insides = new double[256];
  private int nodeCount;

  /** By key, the last node made for it. It is never cleared, and so is checked when it is read. */
  private int[] latest = new int[0];

  void reset(int keys) {
    edgeCount = END + 1;
    nodeCount = Forest.UNIT + 1;
    insides[Forest.UNIT] = 1;
    if (latest.length < keys) {
      latest = new int[keys];
    }
  }

  /** Stands for a node that has one edge, with this factor and no tails. */
  static int leaf(int factor) {
    return ~factor;
  }

  /**
   * Makes an edge that belongs to no node yet.
   *
   * @param key the state, rule or slot of the node that it is for
   * @param owner the prediction, if that node is an item
   * @param factor or else ~ a member of the slot, whose attachment has no factor yet
   */
  int edge(int key, int owner, int factor, int left, int right, double weight) {
    int edge = edgeCount++;
    if (edge == weights.length) {
      weights = Arrays.copyOf(weights, 2 * edge);
      edges = Arrays.copyOf(edges, 2 * EDGE * edge);
    }
    int at = EDGE * edge;
    edges[at + NEXT] = END;
    edges[at + FACTOR] = factor;
    edges[at + LEFT] = left;
    edges[at + RIGHT] = right;
    edges[at + KEY] = key;
    edges[at + OWNER] = owner;
    weights[edge] = weight;
    return edge;
  }

  /** Puts an edge before a list of edges, and returns the longer list. */
  int link(int edge, int list) {
    edges[EDGE * edge + NEXT] = list;
    return edge;
  }

  /** Makes a node with one edge. */
  int node(int edge) {
    int node = nodeCount++;
    if (node == heads.length) {
      heads = Arrays.copyOf(heads, 2 * node);
      insides = Arrays.copyOf(insides, 2 * node);
    }
    heads[node] = link(edge, END);
    insides[node] = weights[edge];
    return node;
  }

  /** Adds an edge to the node with its key, from {@code since} on, or else to a new node. */
  void merge(int edge, int since) {
    int key = key(edge);
    int node = latest[key];
    if (node >= since && node < nodeCount && key(heads[node]) == key) {
      heads[node] = link(edge, heads[node]);
      insides[node] += weights[edge];
    } else {
      latest[key] = node(edge);
    }
  }

  /** Merges each edge of a list. */
  void mergeAll(int list, int since) {
    int edge = list;
    while (edge != END) {
      int next = next(edge);
      merge(edge, since);
      edge = next;
    }
  }

  int nodes() {
    return nodeCount;
  }

  int edges() {
    return edgeCount;
  }

  int head(int node) {
    return heads[node];
  }

  void setHead(int node, int edge) {
    heads[node] = edge;
  }

  double inside(int node) {
    return insides[node];
  }

  int next(int edge) {
    return edges[EDGE * edge + NEXT];
  }

  int factor(int edge) {
    return edges[EDGE * edge + FACTOR];
  }

  int left(int edge) {
    return edges[EDGE * edge + LEFT];
  }

  int right(int edge) {
    return edges[EDGE * edge + RIGHT];
  }

  int key(int edge) {
    return edges[EDGE * edge + KEY];
  }

  int owner(int edge) {
    return edges[EDGE * edge + OWNER];
  }

  double weight(int edge) {
    return weights[edge];
  }
}
