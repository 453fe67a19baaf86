package org.tandemnlp.chart.internal;

/**
 * How hard the parser looks.
 *
 * @param beam an item lighter than this share of the heaviest one over its span is dropped
 * @param edgeBeam an edge lighter than this share of its node is dropped
 * @param depth how many {@link Network#soleCall sole calls} may stack over one span
 * @param work how many steps one sentence may take
 */
public record Search(double beam, double edgeBeam, int depth, long work) {
  /** With one beam for items and edges. */
  public Search(double beam, int depth, long work) {
    this(beam, beam, depth, work);
  }

  /** Drops nothing. */
  public static Search exhaustive(int depth, long work) {
    return new Search(0, depth, work);
  }
}
