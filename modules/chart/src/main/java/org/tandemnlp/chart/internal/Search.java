package org.tandemnlp.chart.internal;

/**
 * How hard the parser looks.
 *
 * @param beam a partial parse lighter than this share of the heaviest one up to the same word is
 *     dropped
 * @param trust what the beam multiplies a partial parse's weight by, for each rule that it has left
 *     open. Below one, it favors those that are nearer to being finished
 * @param floor an edge with less than this share of all the weight found stays out of the forest
 * @param depth how many {@link Network.Builder#soleCall sole calls} may stack over one span
 * @param work how many steps one sentence may take
 */
public record Search(double beam, double trust, double floor, int depth, long work) {
  /** Takes the weights as they are. */
  public Search(double beam, double floor, int depth, long work) {
    this(beam, 1, floor, depth, work);
  }

  /** Drops nothing. */
  public static Search exhaustive(int depth, long work) {
    return new Search(0, 0, depth, work);
  }
}
