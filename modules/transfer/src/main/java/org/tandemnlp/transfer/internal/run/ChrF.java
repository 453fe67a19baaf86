package org.tandemnlp.transfer.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The character n-gram F-score of a corpus (Popović 2015): orders 1 to 6, β = 2, spaces removed.
 * Counts are summed over the corpus; precision and recall are averaged over the orders.
 */
final class ChrF {
  private static final int ORDERS = 6;
  private static final double BETA_SQUARED = 4;

  private final long[] shared = new long[ORDERS];
  private final long[] given = new long[ORDERS];
  private final long[] wanted = new long[ORDERS];

  void add(String translation, String reference) {
    for (int order = 0; order < ORDERS; order++) {
      Map<String, Integer> unmatched = new HashMap<>();
      for (String gram : grams(reference, order + 1)) {
        unmatched.merge(gram, 1, Integer::sum);
        wanted[order]++;
      }
      for (String gram : grams(translation, order + 1)) {
        shared[order] += unmatched.merge(gram, -1, Integer::sum) >= 0 ? 1 : 0;
        given[order]++;
      }
    }
  }

  private static List<String> grams(String text, int length) {
    int[] letters = text.codePoints().filter(c -> !Character.isWhitespace(c)).toArray();
    return IntStream.rangeClosed(0, letters.length - length)
        .mapToObj(at -> new String(letters, at, length))
        .toList();
  }

  /** From 0 to 100. */
  double score() {
    double precision = 0;
    double recall = 0;
    int orders = 0;
    for (int order = 0; order < ORDERS; order++) {
      if (given[order] > 0 && wanted[order] > 0) {
        precision += (double) shared[order] / given[order];
        recall += (double) shared[order] / wanted[order];
        orders++;
      }
    }
    return precision == 0
        ? 0
        : 100
            * (1 + BETA_SQUARED)
            * precision
            * recall
            / (BETA_SQUARED * precision + recall)
            / orders;
  }
}
