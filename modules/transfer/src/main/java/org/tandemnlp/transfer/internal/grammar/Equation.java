package org.tandemnlp.transfer.internal.grammar;

import org.tandemnlp.transfer.internal.feature.Value;

/** What is said of one feature, at the top or the bottom of a node. */
public record Equation(boolean bottom, String feature, Term term) {
  /** The right-hand side. */
  public sealed interface Term {}

  /** A value. {@link Value#ANY} only names the feature. */
  public record Constant(Value value) implements Term {}

  /** The same wherever it stands in one tree. */
  public record Variable(String name) implements Term {}

  /** The same feature at the top of another node. */
  public record Reference(String address) implements Term {}

  public static Equation top(String feature, Value value) {
    return new Equation(false, feature, new Constant(value));
  }
}
