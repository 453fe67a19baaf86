package org.tandemnlp.chart.internal;

/**
 * How hard the parser looks. Start from {@link #exhaustive}.
 *
 * @param beam a partial parse lighter than this share of the heaviest one up to the same word is
 *     dropped
 * @param openRulePenalty what the beam multiplies a partial parse's weight by, for each rule that
 *     it has left open. Below one, it favors those that are nearer to being finished
 * @param descent getting from an awaited slot down to the rule that takes a word is taken to divide
 *     the weight by this or more. The higher it is, the fewer rules are predicted
 * @param floor an edge with less than this share of all the weight found stays out of the forest
 * @param depth how many {@link Network.Builder#soleCall sole calls} may stack over one span
 * @param work how many steps one sentence may take
 */
public record Search(
    double beam, double openRulePenalty, double descent, double floor, int depth, long work) {
  /** Drops nothing. */
  public static Search exhaustive(int depth, long work) {
    return new Search(
        /* beam= */ 0, /* openRulePenalty= */ 1, /* descent= */ 1, /* floor= */ 0, depth, work);
  }

  public Search withBeam(double share) {
    return new Search(share, openRulePenalty, descent, floor, depth, work);
  }

  public Search withOpenRulePenalty(double factor) {
    return new Search(beam, factor, descent, floor, depth, work);
  }

  public Search withDescent(double factor) {
    return new Search(beam, openRulePenalty, factor, floor, depth, work);
  }

  public Search withFloor(double share) {
    return new Search(beam, openRulePenalty, descent, share, depth, work);
  }
}
