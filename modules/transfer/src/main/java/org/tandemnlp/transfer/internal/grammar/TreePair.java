package org.tandemnlp.transfer.internal.grammar;

import java.util.List;
import java.util.Map;

/**
 * A source tree and a target tree that are rewritten together.
 *
 * @param sites the source nodes that take another pair, by position
 */
public record TreePair(
    ElementaryTree source,
    ElementaryTree target,
    Map<Integer, Site> sites,
    List<Carry> carries,
    double weight) {
  /**
   * The target node that takes the other half of the pair.
   *
   * @param fit the same for a site and for the pairs that it takes
   */
  public record Site(int target, String fit) {}

  /** A feature whose value at the top of a source node goes to the top of a target node. */
  public record Carry(int source, int target, int feature) {}

  public static String fit(boolean adjunction, String source, String target) {
    return (source + ":" + target + (adjunction ? "*" : "↓")).intern();
  }

  public String fit() {
    return fit(source.isAuxiliary(), source.category(0), target.category(0));
  }

  public TreePair times(double factor) {
    return new TreePair(source, target, sites, carries, weight * factor);
  }
}
