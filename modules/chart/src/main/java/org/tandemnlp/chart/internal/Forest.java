package org.tandemnlp.chart.internal;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Every derivation of a sentence, packed into a hypergraph. An edge has a factor and two tails; a
 * tail that is not needed is {@link #UNIT}. Nodes are numbered tails first and a node's edges lie
 * together, so each pass is one loop over the arrays.
 */
public final class Forest {
  /** The node with one, empty, derivation. */
  public static final int UNIT = 0;

  static final int NONE = -1;

  private Factors<?> factors;
  private int nodes;
  private int edges;
  private int goal;
  private int[] firstEdges = new int[1024];
  private double[] insides = new double[1024];
  private double[] outsides = new double[0];
  private boolean outsidesKnown;
  private int[] tails = new int[3 * 1024];
  private double[] ownWeights = new double[1024];

  public Forest(Factors<?> factors) {
    this.factors = factors;
    reset(factors);
  }

  /** Empties the forest and keeps its arrays. */
  void reset(Factors<?> newFactors) {
    factors = newFactors;
    nodes = 1;
    edges = 0;
    goal = NONE;
    insides[UNIT] = 1;
    insides[nodes] = 0;
    firstEdges[nodes] = 0;
    outsidesKnown = false;
  }

  /** Adds an edge into the node that {@link #closeNode} will make next. */
  public void addEdge(int factor, int left, int right) {
    int at = 3 * edges++;
    if (at == tails.length) {
      tails = Arrays.copyOf(tails, 2 * at);
      ownWeights = Arrays.copyOf(ownWeights, tails.length / 3);
    }
    double own = factors.weight(factor);
    ownWeights[edges - 1] = own;
    tails[at] = factor;
    tails[at + 1] = left;
    tails[at + 2] = right;
    insides[nodes] += own * insides[left] * insides[right];
  }

  public int closeNode() {
    int node = nodes++;
    if (nodes == firstEdges.length) {
      firstEdges = Arrays.copyOf(firstEdges, 2 * nodes);
      insides = Arrays.copyOf(insides, 2 * nodes);
    }
    firstEdges[nodes] = edges;
    insides[nodes] = 0;
    return node;
  }

  int node(int factor, int left, int right) {
    addEdge(factor, left, right);
    return closeNode();
  }

  public void setGoal(int node) {
    goal = node;
  }

  public boolean isEmpty() {
    return goal == NONE;
  }

  /** The summed weight of all derivations. */
  public double sum() {
    return isEmpty() ? 0 : insides[goal];
  }

  /** The weight of the heaviest derivation. */
  public double max() {
    return isEmpty() ? 0 : maxima()[goal];
  }

  /** The number of derivations. */
  public BigInteger count() {
    BigInteger[] counts = new BigInteger[nodes];
    counts[UNIT] = BigInteger.ONE;
    for (int node = 1; node <= goal; node++) {
      counts[node] = BigInteger.ZERO;
      for (int edge = firstEdge(node); edge < firstEdge(node + 1); edge++) {
        counts[node] = counts[node].add(counts[left(edge)].multiply(counts[right(edge)]));
      }
    }
    return isEmpty() ? BigInteger.ZERO : counts[goal];
  }

  /** The heaviest derivation of a forest that is not empty. */
  public Derivation best() {
    return new KBest(this, Signature.DERIVATION).next().orElseThrow();
  }

  /** For each node, the weight of its heaviest derivation. */
  double[] maxima() {
    double[] maxima = new double[nodes];
    maxima[UNIT] = 1;
    for (int node = 1, edge = 0; node <= goal; node++) {
      double most = 0;
      for (int last = firstEdge(node + 1); edge < last; edge++) {
        double weight = ownWeight(edge) * maxima[left(edge)] * maxima[right(edge)];
        most = weight > most ? weight : most;
      }
      maxima[node] = most;
    }
    return maxima;
  }

  /** Adds to each factor's count how often a derivation is expected to use it, times the scale. */
  public void addExpectations(double[] counts, double scale) {
    double[] outside = outsides();
    for (int node = goal; node > UNIT; node--) {
      if (outside[node] > 0) {
        double share = scale * outside[node];
        for (int edge = firstEdge(node); edge < firstEdge(node + 1); edge++) {
          counts[factor(edge)] +=
              share * ownWeight(edge) * insides[left(edge)] * insides[right(edge)];
        }
      }
    }
  }

  /** Outside weights over the sum, so that a node's outside times its inside is its posterior. */
  double[] outsides() {
    if (outsidesKnown || isEmpty()) {
      return outsides;
    }
    if (outsides.length < nodes) {
      outsides = new double[firstEdges.length];
    }
    Arrays.fill(outsides, 0, nodes, 0);
    outsides[goal] = 1 / sum();
    for (int node = goal; node > UNIT; node--) {
      if (outsides[node] > 0) {
        for (int edge = firstEdge(node); edge < firstEdge(node + 1); edge++) {
          double above = outsides[node] * ownWeight(edge);
          outsides[left(edge)] += above * insides[right(edge)];
          outsides[right(edge)] += above * insides[left(edge)];
        }
      }
    }
    outsidesKnown = true;
    return outsides;
  }

  double ownWeight(int edge) {
    return ownWeights[edge];
  }

  Factors<?> factors() {
    return factors;
  }

  double inside(int node) {
    return insides[node];
  }

  int goal() {
    return goal;
  }

  int nodes() {
    return nodes;
  }

  public int edges() {
    return edges;
  }

  int firstEdge(int node) {
    return firstEdges[node];
  }

  int factor(int edge) {
    return tails[3 * edge];
  }

  int left(int edge) {
    return tails[3 * edge + 1];
  }

  int right(int edge) {
    return tails[3 * edge + 2];
  }
}
