package org.tandemnlp.workbench.internal.teach;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.feature.Relevance;
import org.tandemnlp.learning.internal.model.Model;
import org.tandemnlp.learning.internal.model.TaughtPairs;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.pipelines.internal.Evaluation;
import org.tandemnlp.pipelines.internal.Outcome;
import org.tandemnlp.workbench.internal.corpus.Example;
import org.tandemnlp.workbench.internal.serving.Served;

/** How one model fares on the pairs of the corpus. Each is tried once, when there is time. */
final class Assessment {
  /**
   * How it fared on one.
   *
   * @param answer empty if it gave none
   * @param learned whether the pair was among the model's examples
   */
  record Result(boolean right, String answer, boolean learned) {}

  private final Served served;
  private final @Nullable Set<Example> examples;
  private final Map<Example, Result> results = new ConcurrentHashMap<>();

  /** The examples are null for a model that was learned elsewhere, which is asked about each. */
  Assessment(Served served, @Nullable Set<Example> examples) {
    this.served = served;
    this.examples = examples;
  }

  Served served() {
    return served;
  }

  int tried() {
    return results.size();
  }

  /** Null if it has not been tried yet. */
  @Nullable Result known(Example example) {
    return results.get(example);
  }

  /** False as long as that is not known. */
  boolean lacks(Example example) {
    Result result = results.get(example);
    return examples != null ? !examples.contains(example) : result != null && !result.learned;
  }

  Result test(Pair pair) {
    Result result = results.get(Example.of(pair));
    if (result == null) {
      Outcome outcome =
          Evaluation.test(served.parsing(), List.of(pair), Progress.NONE).outcomes().get(0);
      boolean learned =
          examples != null ? examples.contains(Example.of(pair)) : remembers(pair, outcome.right());
      result = new Result(outcome.right(), outcome.parse().meaning().orElse(""), learned);
      results.put(Example.of(pair), result);
    }
    return result;
  }

  /** A model of format 2 knows its examples word for word. Of others, only the answer tells. */
  private boolean remembers(Pair pair, boolean right) {
    Model model = served.model().model();
    Utterance utterance =
        model.firstPass() == null ? null : served.parsing().utterance(pair.sentence());
    // What a date is known by depends on the day when it was said.
    if (utterance == null || (right && served.model().forms().readsValues())) {
      return right;
    }
    if (!pair.isRelevant()) {
      Relevance relevance = model.knowledge().relevance();
      return relevance != null && relevance.taught().contains(TaughtPairs.key(utterance, false));
    }
    TaughtPairs.Taught taught = model.knowledge().taught().find(utterance);
    return taught != null && (right || taught.agreement() < 1);
  }
}
