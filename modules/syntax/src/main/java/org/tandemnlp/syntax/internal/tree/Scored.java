package org.tandemnlp.syntax.internal.tree;

import java.math.BigDecimal;
import java.math.MathContext;

/** A tree with the natural logarithm of its probability. */
public record Scored(Tree tree, double logProbability) {
  /** Six significant digits, even of a probability that is too small for a double. */
  public static String format(double logProbability) {
    if (logProbability == Double.NEGATIVE_INFINITY) {
      return "0";
    }
    double decimal = logProbability / Math.log(10);
    int exponent = (int) Math.floor(decimal);
    BigDecimal rounded =
        new BigDecimal(Math.pow(10, decimal - exponent), new MathContext(6))
            .scaleByPowerOfTen(exponent)
            .stripTrailingZeros();
    int power = rounded.precision() - rounded.scale() - 1;
    return power >= -4
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
  }
}
