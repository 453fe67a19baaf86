package org.tandemnlp.workbench.internal.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.learning.internal.model.RuleListing;
import org.tandemnlp.learning.internal.train.Progress;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.workbench.internal.serving.Served;
import org.tandemnlp.workbench.internal.view.Difference;
import org.tandemnlp.workbench.internal.view.Stretch;

/**
 * How a new model differs from the old, on the sentences of the corpus and in its rules. Each list
 * is cut off at {@link #MOST_LISTED}.
 *
 * @param compared how many pairs both models were tried on
 */
public record Changes(
    int compared,
    int rightBefore,
    int rightAfter,
    List<Case> fixed,
    List<Case> broken,
    List<String> newRules,
    List<String> lostRules) {
  private static final int MOST_COMPARED = 2_000;
  private static final int MOST_LISTED = 50;

  /** A pair, and the wrong answer that one of the models gave, which is empty if it gave none. */
  public record Case(String sentence, List<Stretch> expected, List<Stretch> wrong) {
    static Case of(Pair pair, String answer, Language language) {
      if (answer.isEmpty()) {
        return new Case(pair.sentence(), List.of(new Stretch(pair.meaning(), 0)), List.of());
      }
      Difference difference = new Difference(pair.meaning(), answer, language);
      return new Case(pair.sentence(), difference.expected(), difference.actual());
    }
  }

  static Changes between(Assessment old, Assessment fresh, List<Pair> corpus, Progress progress) {
    int compared = Math.min(corpus.size(), MOST_COMPARED);
    Language language = fresh.served().model().model().language();
    List<Case> fixed = new ArrayList<>();
    List<Case> broken = new ArrayList<>();
    int rightBefore = 0;
    int rightAfter = 0;
    for (int i = 1; i <= compared; i++) {
      Pair pair = corpus.get(corpus.size() - i);
      Assessment.Result before = old.test(pair);
      Assessment.Result after = fresh.test(pair);
      rightBefore += before.right() ? 1 : 0;
      rightAfter += after.right() ? 1 : 0;
      List<Case> cases = after.right() ? fixed : broken;
      if (before.right() != after.right() && cases.size() < MOST_LISTED) {
        cases.add(Case.of(pair, (after.right() ? before : after).answer(), language));
      }
      progress.at(i, compared);
    }
    return new Changes(
        compared,
        rightBefore,
        rightAfter,
        fixed,
        broken,
        onlyIn(fresh.served(), old.served()),
        onlyIn(old.served(), fresh.served()));
  }

  private static List<String> onlyIn(Served one, Served other) {
    Set<String> shared =
        other.rules().stream().map(RuleListing.Entry::text).collect(Collectors.toSet());
    return one.rules().stream()
        .map(RuleListing.Entry::text)
        .filter(rule -> !shared.contains(rule))
        .limit(MOST_LISTED)
        .toList();
  }
}
