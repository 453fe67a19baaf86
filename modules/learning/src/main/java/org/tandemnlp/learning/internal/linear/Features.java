package org.tandemnlp.learning.internal.linear;

/** Takes features one by one, to score them, to move their weights or to show them. */
@FunctionalInterface
public interface Features {
  void add(Name label, Name observation, double value);

  default void add(Name label) {
    add(label, Name.ALWAYS, 1);
  }
}
