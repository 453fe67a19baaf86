package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.morphology.Reading;

/** The translations of a sentence, best first, and the reason if none is whole. */
public record Outcome(Status status, String reason, List<Outcome.Alternative> alternatives) {
  public static final Outcome EMPTY = failure(Status.EMPTY, "the sentence has no words");

  /** How the attempt ended. */
  public enum Status {
    OK,
    PARTIAL,
    EMPTY,
    TOO_LONG,
    UNKNOWN_WORD,
    CLASH,
    NO_PARSE
  }

  /** A verified pair of derived trees. */
  public record Alternative(double weight, DerivedTree source, DerivedTree target) {
    /** A mark, or a word that stands alone. */
    static Alternative of(Reading reading, String target, Features features) {
      return new Alternative(
          1,
          DerivedTree.word(reading, reading.lemma(), reading.text(), reading.features()),
          DerivedTree.word(reading, target, null, features));
    }

    /** The parts side by side, each pair with a number of its own. */
    static Alternative row(List<Alternative> parts) {
      List<DerivedTree> sources = new ArrayList<>();
      List<DerivedTree> targets = new ArrayList<>();
      double weight = 1;
      int pairs = 0;
      for (Alternative part : parts) {
        sources.add(part.source.after(pairs));
        targets.add(part.target.after(pairs));
        pairs += part.source.pairs();
        weight *= part.weight;
      }
      return new Alternative(weight, DerivedTree.row(sources), DerivedTree.row(targets));
    }
  }

  public static Outcome failure(Status status, String reason) {
    return new Outcome(status, reason, List.of());
  }
}
