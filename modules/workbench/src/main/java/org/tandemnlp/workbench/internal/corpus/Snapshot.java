package org.tandemnlp.workbench.internal.corpus;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.annotators.internal.Lexicon;
import org.tandemnlp.annotators.internal.Pair;

/**
 * A corpus as it was at one moment.
 *
 * @param names those that came with it, as Rasa's lookup tables do
 * @param faults the messages for the rows that could not be read
 * @param readOnly why it cannot be edited; empty if it can
 */
public record Snapshot(List<Row> rows, Lexicon names, List<String> faults, String readOnly) {
  public List<Pair> labelled() {
    return rows.stream().map(Row::pair).filter(pair -> !pair.isWaiting()).toList();
  }

  public List<Row> waiting() {
    return rows.stream().filter(row -> row.pair().isWaiting()).toList();
  }

  /** A message of the learner, with the names of rows in place of their files and lines. */
  public String withRowNames(String message) {
    Map<String, String> byPlace = new HashMap<>();
    rows.forEach(row -> byPlace.put(row.pair().source() + ":" + row.pair().line(), row.name()));
    String named = message;
    for (String source : rows.stream().map(row -> row.pair().source()).distinct().toList()) {
      named =
          Pattern.compile(Pattern.quote(source) + ":[0-9]+")
              .matcher(named)
              .replaceAll(
                  at -> Matcher.quoteReplacement(byPlace.getOrDefault(at.group(), at.group())));
    }
    return named;
  }
}
