package org.tandemnlp.learning.internal.train;

import java.util.List;
import java.util.Set;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.induce.Component;
import org.tandemnlp.learning.internal.vectors.WordVectors;

/**
 * How to learn. The model does not depend on the number of threads.
 *
 * @param own the user's rules
 * @param language that of the sentences, such as "pt-BR"
 * @param precision the share of its answers that the model is to get right, by abstaining; or zero
 */
public record LearnerSettings(
    List<Rule> own,
    Set<Component> without,
    String language,
    WordVectors vectors,
    double precision,
    int threads,
    Progress progress) {
  public static final LearnerSettings USUAL =
      new LearnerSettings(
          List.of(),
          Set.of(),
          "en",
          WordVectors.NONE,
          /* precision= */ 0,
          /* threads= */ 1,
          Progress.NONE);

  public LearnerSettings withRules(List<Rule> rules, Set<Component> switchedOff) {
    return new LearnerSettings(rules, switchedOff, language, vectors, precision, threads, progress);
  }

  public LearnerSettings withWords(String tag, WordVectors known) {
    return new LearnerSettings(own, without, tag, known, precision, threads, progress);
  }

  public LearnerSettings withPrecision(double share) {
    return new LearnerSettings(own, without, language, vectors, share, threads, progress);
  }

  public LearnerSettings runningOn(int count, Progress listener) {
    return new LearnerSettings(own, without, language, vectors, precision, count, listener);
  }
}
