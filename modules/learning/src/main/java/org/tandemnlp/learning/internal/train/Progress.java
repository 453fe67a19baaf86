package org.tandemnlp.learning.internal.train;

/** Hears how far learning has come. It may be called from several threads. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (done, total) -> {};

  void at(long done, long total);
}
