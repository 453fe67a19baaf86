package org.tandemnlp.workbench.internal.teach;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.Parse;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.workbench.internal.corpus.Row;
import org.tandemnlp.workbench.internal.corpus.Snapshot;

/**
 * The waiting sentence to label now, and the model's guesses at its meaning.
 *
 * @param index that of its row; -1 if none is waiting, other than those that were skipped
 * @param reason why the model has no guess
 * @param next the sentences that come after it
 */
public record Card(
    int index,
    String name,
    String sentence,
    List<Guess> guesses,
    String reason,
    List<Parse.Doubt> doubts,
    List<String> next) {
  private static final int GUESSES = 4;
  private static final int NEXT = 3;

  /** A meaning, and the same as a filled form if it can be one. */
  public record Guess(String meaning, double confidence, @Nullable List<Form.Call> form) {}

  /** The wanted sentence comes first if it is still waiting, as after a reload. */
  static Card first(
      Snapshot snapshot, String wanted, Set<String> skipped, Notation notation, Trainer trainer) {
    Set<String> keys = new HashSet<>();
    List<Row> queue =
        snapshot.waiting().stream()
            .sorted(
                Comparator.<Row, Boolean>comparing(row -> !row.pair().sentence().equals(wanted))
                    .thenComparingDouble(row -> -trainer.useOf(row.pair().sentence())))
            .filter(row -> keys.add(row.key()) && !skipped.contains(row.pair().sentence()))
            .limit(1 + NEXT)
            .toList();
    if (queue.isEmpty()) {
      return new Card(-1, "", "", List.of(), "", List.of(), List.of());
    }
    Row row = queue.get(0);
    String sentence = row.pair().sentence();
    List<String> next = queue.stream().skip(1).map(one -> one.pair().sentence()).toList();
    Assessment assessment = trainer.assessment();
    if (assessment == null) {
      return new Card(row.index(), row.name(), sentence, List.of(), "", List.of(), next);
    }
    Parse parse =
        assessment.served().parsing(GUESSES, 0, false).parse(sentence, trainer.timeOf(row.pair()));
    List<Guess> guesses =
        parse.status() == Parse.Status.IRRELEVANT
            ? List.of(new Guess(Pair.NOTHING, parse.confidence(), null))
            : parse.answers().stream()
                .map(
                    a -> new Guess(a.meaning(), a.confidence(), notation.check(a.meaning()).form()))
                .toList();
    return new Card(
        row.index(), row.name(), sentence, guesses, parse.reason(), parse.doubts(), next);
  }
}
