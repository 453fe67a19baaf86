package org.tandemnlp.chart.internal;

import java.util.Arrays;

/** The part of a forest that covers no word: for each state, its exits with their omissions. */
final class Exits {
  private static final int UNKNOWN = -2;

  private final Network network;
  private final Forest forest;
  private final int[] stateNodes;
  private final int[] omissionNodes;

  Exits(Network network, Forest forest) {
    this.network = network;
    this.forest = forest;
    stateNodes = new int[network.states()];
    omissionNodes = new int[network.omissions.size()];
    Arrays.fill(stateNodes, UNKNOWN);
    Arrays.fill(omissionNodes, UNKNOWN);
  }

  /** The node for all ways to leave a state, or {@link Forest#NONE}. */
  int of(int state) {
    if (stateNodes[state] == UNKNOWN) {
      stateNodes[state] = build(state);
    }
    return stateNodes[state];
  }

  private int build(int state) {
    Chains exits = network.exits;
    if (exits.first(state) == Chains.END) {
      return Forest.NONE;
    }
    Ints ways = new Ints();
    for (int exit = exits.first(state); exit != Chains.END; exit = exits.next(exit)) {
      int way = Forest.UNIT;
      for (int omitted : network.exitOmissions.get(exits.a(exit))) {
        int node = omission(omitted);
        way = way == Forest.UNIT ? node : forest.node(Factors.ONE, way, node);
      }
      if (forest.inside(way) > 0) {
        ways.add(way);
      }
    }
    if (ways.size() == 1) {
      return ways.get(0);
    }
    for (int i = 0; i < ways.size(); i++) {
      forest.addEdge(Factors.ONE, ways.get(i), Forest.UNIT);
    }
    return forest.closeNode();
  }

  private int omission(int omitted) {
    if (omissionNodes[omitted] == UNKNOWN) {
      for (int choice : network.omissions.get(omitted)) {
        if (forest.factors().weight(choice) > 0) {
          forest.addEdge(choice, Forest.UNIT, Forest.UNIT);
        }
      }
      omissionNodes[omitted] = forest.closeNode();
    }
    return omissionNodes[omitted];
  }
}
