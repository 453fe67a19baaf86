package org.tandemnlp.pipelines.internal.batch;

import java.util.List;

/**
 * How much of a collection is done.
 *
 * @param items the pieces and failures, which a resumed run passes over
 * @param results one for each sentence, and for each empty document
 */
public record Totals(
    long items,
    long documents,
    long results,
    long answered,
    long tooLong,
    long failures,
    long irrelevant) {
  static final Totals NONE = new Totals(0, 0, 0, 0, 0, 0, 0);
  static final Totals FAILURE = new Totals(1, 0, 0, 0, 0, 1, 0);

  static Totals of(Item.Piece piece, List<Result> results) {
    return new Totals(
        1,
        piece.offset() == 0 ? 1 : 0,
        results.size(),
        count(results, "ok"),
        count(results, "too-long"),
        0,
        count(results, "irrelevant"));
  }

  private static long count(List<Result> results, String status) {
    return results.stream().filter(result -> result.status().equals(status)).count();
  }

  Totals plus(Totals more) {
    return new Totals(
        items + more.items,
        documents + more.documents,
        results + more.results,
        answered + more.answered,
        tooLong + more.tooLong,
        failures + more.failures,
        irrelevant + more.irrelevant);
  }
}
