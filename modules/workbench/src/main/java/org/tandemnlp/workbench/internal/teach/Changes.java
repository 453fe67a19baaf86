package org.tandemnlp.workbench.internal.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.learning.internal.model.RuleListing;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.pipelines.internal.Evaluation;
import org.tandemnlp.pipelines.internal.Outcome;
import org.tandemnlp.workbench.internal.serving.Served;
import org.tandemnlp.workbench.internal.view.Difference;
import org.tandemnlp.workbench.internal.view.Stretch;

/**
 * How a new model differs from the old, on the sentences of the corpus and in its rules.
 *
 * @param compared how many pairs both models were tried on
 * @param unlearned the new pairs that the new model gets wrong
 * @param stillWrong the others that both get wrong
 */
public record Changes(
    int compared,
    long rightBefore,
    long rightAfter,
    List<Case> fixed,
    List<Case> unlearned,
    List<Case> broken,
    List<Case> stillWrong,
    List<RuleListing.Entry> newRules,
    List<RuleListing.Entry> lostRules) {
  private static final int MOST_COMPARED = 2_000;

  /** A pair, and the wrong answer that one of the models gave, which is empty if it gave none. */
  public record Case(String sentence, List<Stretch> expected, List<Stretch> wrong) {
    static Case of(Outcome outcome, Language language) {
      Pair pair = outcome.pair();
      if (!outcome.answered()) {
        return new Case(pair.sentence(), List.of(new Stretch(pair.meaning(), 0)), List.of());
      }
      Difference difference =
          new Difference(pair.meaning(), outcome.parse().meaning().orElseThrow(), language);
      return new Case(pair.sentence(), difference.expected(), difference.actual());
    }
  }

  static Changes between(
      Served old, Served fresh, List<Pair> corpus, List<Pair> taught, Progress progress) {
    List<Pair> pairs = corpus.subList(Math.max(0, corpus.size() - MOST_COMPARED), corpus.size());
    List<Outcome> before =
        Evaluation.test(old.parsing(), pairs, (done, total) -> progress.at(done, 2 * total))
            .outcomes();
    List<Outcome> after =
        Evaluation.test(
                fresh.parsing(), pairs, (done, total) -> progress.at(total + done, 2 * total))
            .outcomes();
    Language language = fresh.model().model().language();
    List<Case> fixed = new ArrayList<>();
    List<Case> unlearned = new ArrayList<>();
    List<Case> broken = new ArrayList<>();
    List<Case> stillWrong = new ArrayList<>();
    for (int i = pairs.size() - 1; i >= 0; i--) {
      if (!after.get(i).right()) {
        List<Case> usual = before.get(i).right() ? broken : stillWrong;
        (taught.contains(pairs.get(i)) ? unlearned : usual).add(Case.of(after.get(i), language));
      } else if (!before.get(i).right()) {
        fixed.add(Case.of(before.get(i), language));
      }
    }
    return new Changes(
        pairs.size(),
        before.stream().filter(Outcome::right).count(),
        after.stream().filter(Outcome::right).count(),
        fixed,
        unlearned,
        broken,
        stillWrong,
        onlyIn(fresh, old),
        onlyIn(old, fresh));
  }

  private static List<RuleListing.Entry> onlyIn(Served one, Served other) {
    Set<String> shared =
        other.rules().stream().map(RuleListing.Entry::text).collect(Collectors.toSet());
    return one.rules().stream().filter(rule -> !shared.contains(rule.text())).toList();
  }
}
