package org.tandemnlp.learning.internal.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.grammar.ValueSpelling;
import org.tandemnlp.learning.internal.induce.AlignedExample;
import org.tandemnlp.learning.internal.model.TaughtPairs;

/** Gathers the examples by their sentences, for the model to know them word for word. */
final class Memorizer {
  private final List<AlignedExample> examples;
  private final Map<Long, List<Integer>> bySentence = new LinkedHashMap<>();
  private final Map<Long, List<Integer>> byWords = new LinkedHashMap<>();

  Memorizer(List<AlignedExample> examples) {
    this.examples = examples;
    for (int i = 0; i < examples.size(); i++) {
      Utterance utterance = examples.get(i).utterance();
      bySentence
          .computeIfAbsent(
              TaughtPairs.key(utterance, !examples.get(i).texts().isEmpty()),
              key -> new ArrayList<>())
          .add(i);
      byWords.computeIfAbsent(TaughtPairs.key(utterance, false), key -> new ArrayList<>()).add(i);
    }
  }

  /** Of equally common meanings the last wins, as a later line is likelier to be a correction. */
  TaughtPairs pairs() {
    SortedMap<Long, TaughtPairs.Taught> pairs = new TreeMap<>();
    bySentence.forEach(
        (key, same) -> {
          int best =
              same.stream()
                  .max(
                      Comparator.<Integer>comparingLong(i -> agreeing(i, same))
                          .thenComparing(i -> i))
                  .orElseThrow();
          pairs.put(
              key,
              new TaughtPairs.Taught(
                  examples.get(best).tree().term(0), (double) agreeing(best, same) / same.size()));
        });
    return new TaughtPairs(pairs);
  }

  private long agreeing(int example, List<Integer> same) {
    return same.stream().filter(other -> meaning(other).equals(meaning(example))).count();
  }

  private String meaning(int example) {
    return examples.get(example).tree().text(0);
  }

  /** The examples of each sentence whose meanings differ by more than their case. */
  List<List<Integer>> contradictions() {
    return byWords.values().stream()
        .filter(
            same ->
                same.stream().map(i -> ValueSpelling.unaccented(meaning(i))).distinct().count() > 1)
        .toList();
  }
}
