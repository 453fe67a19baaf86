package org.tandemnlp.learning.internal.align;

/** The expectation step of one alignment model. */
@FunctionalInterface
interface Expectation {
  /** Fills a grid's posteriors, counts its distances, and returns its log likelihood. */
  double expect(Grid grid, Translations translations, Distortion distortion);
}
