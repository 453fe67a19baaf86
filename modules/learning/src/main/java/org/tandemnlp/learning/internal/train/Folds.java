package org.tandemnlp.learning.internal.train;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Parts the examples for cross-validation, and runs jobs side by side. */
record Folds(int count, int examples, int threads) {
  /** The examples must be in a random order. */
  int of(int example) {
    return example % count;
  }

  IntStream in(int fold) {
    return IntStream.range(0, examples).filter(example -> of(example) == fold);
  }

  IntStream without(int fold) {
    return IntStream.range(0, examples).filter(example -> of(example) != fold);
  }

  <R> List<R> each(IntFunction<R> job) {
    return inParallel(count, job);
  }

  <R> List<R> inParallel(int jobs, IntFunction<R> job) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> IntStream.range(0, jobs).parallel().mapToObj(job).toList()).join();
    } finally {
      pool.shutdown();
    }
  }
}
