package org.tandemnlp.pipelines.internal;

import java.util.Optional;
import org.tandemnlp.Parse;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.RejectedException;

/**
 * How a model fared on one example.
 *
 * @param right for a sentence that means nothing, whether it got no meaning
 * @param goldRejected whether the model's grammar cannot express the right meaning
 */
public record Outcome(Pair pair, Parse parse, boolean right, boolean goldRejected) {
  static Outcome of(Pair pair, Parse parse, Language language) {
    if (!pair.isRelevant()) {
      return new Outcome(pair, parse, parse.status() != Parse.Status.OK, false);
    }
    Optional<String> gold = canonical(pair.meaning(), language);
    boolean right =
        gold.isPresent() && gold.equals(parse.meaning().flatMap(m -> canonical(m, language)));
    return new Outcome(pair, parse, right, gold.isEmpty());
  }

  private static Optional<String> canonical(String meaning, Language language) {
    try {
      return Optional.of(language.canonical(language.parse(meaning, language.start())));
    } catch (RejectedException e) {
      return Optional.empty();
    }
  }

  public boolean answered() {
    return parse.status() == Parse.Status.OK;
  }
}
