package org.tandemnlp.learning.internal.feature;

/** Takes features one by one, to score them, to move their weights or to show them. */
@FunctionalInterface
public interface Features {
  void add(Name subject, Name observation, double value);

  default void add(Name subject) {
    add(subject, Name.ALWAYS, 1);
  }
}
