package org.tandemnlp.workbench.internal.teach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.workbench.internal.corpus.Row;
import org.tandemnlp.workbench.internal.corpus.Snapshot;

/**
 * The rows that a search finds, with what is the matter with each: the pairs from the last to the
 * first, and then the waiting sentences.
 *
 * @param counts how many of the rows that hold the query's words have each mark
 * @param matching how many hold the words, whatever their marks
 * @param found how many also have the wanted mark
 */
public record Listing(Map<Mark, Integer> counts, int matching, int found, List<Entry> rows) {
  private static final int MOST_NAMED = 3;

  /** What may be the matter with a row. */
  public enum Mark {
    UNUSABLE,
    CONTRADICTION,
    WRONG,
    UNLEARNED,
    DUPLICATE,
    WAITING
  }

  /** A row. With a mark goes a cause, the model's answer, the names of other rows, or nothing. */
  public record Entry(
      int index, String name, String sentence, String meaning, Map<Mark, String> marks) {}

  /** The mark is null for any row. */
  public record Search(String query, @Nullable Mark mark, int limit) {}

  static Listing of(Snapshot snapshot, Search search, Notation notation, Trainer trainer) {
    List<String> words = List.of(Row.keyOf(search.query).split(" ", -1));
    Map<String, List<Row>> twins =
        snapshot.rows().stream().collect(Collectors.groupingBy(Row::key));
    Map<Row, String> meanings =
        twins.values().stream()
            .filter(same -> same.size() > 1)
            .flatMap(List::stream)
            .collect(Collectors.toMap(row -> row, row -> meaningOf(row, notation)));
    Map<Mark, Integer> counts = new EnumMap<>(Mark.class);
    List<Entry> found = new ArrayList<>();
    int matching = 0;
    for (Row row : snapshot.rows()) {
      String meaning = row.pair().meaning();
      String text = (row.name() + " " + row.key() + " " + meaning).toLowerCase(Locale.ROOT);
      if (words.stream().allMatch(text::contains)) {
        Map<Mark, String> marks = marks(row, trainer);
        markTwins(row, twins.getOrDefault(row.key(), List.of()), meanings, marks);
        marks.keySet().forEach(mark -> counts.merge(mark, 1, Integer::sum));
        matching++;
        if (search.mark == null || marks.containsKey(search.mark)) {
          found.add(new Entry(row.index(), row.name(), row.pair().sentence(), meaning, marks));
        }
      }
    }
    Collections.reverse(found);
    found.sort(Comparator.comparing(entry -> entry.meaning.isEmpty()));
    return new Listing(counts, matching, found.size(), found.stream().limit(search.limit).toList());
  }

  /** A text that is copied from the sentence has its case, which is then no contradiction. */
  private static String meaningOf(Row row, Notation notation) {
    return notation.canonical(row.pair().meaning()).toLowerCase(Locale.ROOT);
  }

  private static Map<Mark, String> marks(Row row, Trainer trainer) {
    Map<Mark, String> marks = new EnumMap<>(Mark.class);
    Assessment assessment = trainer.assessment();
    Assessment.Result result = assessment == null ? null : assessment.known(row.example());
    String cause = trainer.report().unusable().get(row.example());
    if (row.pair().isWaiting()) {
      marks.put(Mark.WAITING, "");
    } else if (cause != null) {
      marks.put(Mark.UNUSABLE, cause);
    } else {
      if (assessment == null || assessment.lacks(row.example())) {
        marks.put(Mark.UNLEARNED, "");
      }
      if (result != null && !result.right()) {
        marks.put(Mark.WRONG, result.answer());
      }
    }
    return marks;
  }

  private static void markTwins(
      Row row, List<Row> twins, Map<Row, String> meanings, Map<Mark, String> marks) {
    String own = meanings.getOrDefault(row, "");
    for (Mark mark : List.of(Mark.CONTRADICTION, Mark.DUPLICATE)) {
      String names =
          twins.stream()
              .filter(twin -> twin.index() != row.index())
              .filter(twin -> relation(own, meanings.getOrDefault(twin, "")) == mark)
              .limit(MOST_NAMED)
              .map(Row::name)
              .collect(Collectors.joining(", "));
      if (!names.isEmpty()) {
        marks.put(mark, names);
      }
    }
  }

  private static Mark relation(String one, String other) {
    return one.isEmpty() || other.isEmpty() || one.equals(other)
        ? Mark.DUPLICATE
        : Mark.CONTRADICTION;
  }
}
