package org.tandemnlp.learning.internal.align;

/**
 * IBM models 1 and 2 (Brown et al. 1993), in which each word chooses its target alone. Model 1 is
 * model 2 with a distortion that stays uniform.
 */
final class Ibm implements Expectation {
  @Override
  public double expect(Grid grid, Translations translations, Distortion distortion) {
    int targets = grid.targets;
    double[] chances = new double[targets];
    double[] shares = new double[targets + 1];
    double logLikelihood = 0;
    for (int row = 0; row < grid.rows; row++) {
      int diagonal = (int) ((row + 0.5) * targets / grid.rows);
      distortion.chances(diagonal, chances);
      double total = 0;
      for (int column = 0; column <= targets; column++) {
        double chance = column < targets ? chances[column] : Distortion.UNALIGNED;
        shares[column] = chance * translations.probability(grid.cells[grid.at(row, column)]);
        total += shares[column];
      }
      for (int column = 0; column <= targets; column++) {
        shares[column] /= total;
        grid.posteriors[grid.at(row, column)] = shares[column];
      }
      distortion.count(diagonal, chances, shares);
      logLikelihood += Math.log(total);
    }
    return logLikelihood;
  }
}
