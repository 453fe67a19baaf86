package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tandemnlp.learning.internal.train.Summary;

/** What there is to say when learning ends, as lines for a person. */
public final class SummaryText {
  private static final int MOST_NAMED = 10;

  private SummaryText() {}

  public static List<String> of(Summary summary, TrainingSet set) {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "Used %d %s; %.1f%% were right when held out.",
            summary.examples(),
            summary.examples() == 1 ? "pair" : "pairs",
            100 * summary.accuracy()));
    Summary.Irrelevant irrelevant = summary.irrelevant();
    if (irrelevant != null) {
      lines.add(
          String.format(
              Locale.ROOT,
              "Used %d irrelevant %s; %.1f%% were turned away when held out, and so were %.1f%% of the pairs.",
              irrelevant.examples(),
              irrelevant.examples() == 1 ? "sentence" : "sentences",
              100 * irrelevant.turnedAway(),
              100 * irrelevant.othersTurnedAway()));
    }
    Summary.Threshold threshold = summary.threshold();
    if (threshold != null) {
      lines.add(
          threshold.coverage() == 0
              ? "No confidence gave that precision on held-out pairs, so the model will abstain on all. Add examples, or ask for less."
              : String.format(
                  Locale.ROOT,
                  "The model abstains below a confidence of %.3f. It then answered %.1f%% of the held-out pairs, and %.1f%% of those rightly.",
                  threshold.confidence(),
                  100 * threshold.coverage(),
                  100 * threshold.precision()));
    }
    addSome(
        summary.contradictions(),
        "sentences with several meanings",
        lines,
        same ->
            set.location(same.get(0))
                + ": \""
                + sentence(same.get(0), set)
                + "\" has several meanings, here and at "
                + same.stream()
                    .skip(1)
                    .limit(MOST_NAMED)
                    .map(set::location)
                    .collect(Collectors.joining(", "))
                + ". Only one can come back; correct the others.");
    addSome(
        summary.underivable(),
        "pairs that no rules derive",
        lines,
        example ->
            set.location(example)
                + ": no rules derive the meaning of \""
                + sentence(example, set)
                + "\", so it is known only word for word.");
    return lines;
  }

  private static <T> void addSome(
      List<T> all, String what, List<String> lines, Function<T, String> line) {
    all.stream().limit(MOST_NAMED).map(line).forEach(lines::add);
    if (all.size() > MOST_NAMED) {
      lines.add("There are " + all.size() + " " + what + " in all.");
    }
  }

  private static String sentence(int example, TrainingSet set) {
    return set.examples().get(example).utterance().text().strip().replaceAll("\\s+", " ");
  }
}
