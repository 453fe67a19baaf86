package org.tandemnlp.learning.internal.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/**
 * How a model is trained by AdaGrad.
 *
 * @param rate the size of a sparse weight's first steps
 * @param denseRate the same for the dense weights
 * @param dropout the share of an example's sparse features that each visit leaves out (Srivastava
 *     et al. 2014), so that no decision comes to rest on one word
 */
public record Schedule(int passes, double rate, double denseRate, double dropout) {
  /** Visits each example once a pass, in an order that depends only on the seed. */
  <T> void run(List<T> examples, long seed, BiConsumer<T, SplittableRandom> visit) {
    List<T> order = new ArrayList<>(examples);
    Random shuffling = new Random(seed);
    SplittableRandom random = new SplittableRandom(seed);
    for (int pass = 0; pass < passes; pass++) {
      Collections.shuffle(order, shuffling);
      order.forEach(example -> visit.accept(example, random));
    }
  }
}
