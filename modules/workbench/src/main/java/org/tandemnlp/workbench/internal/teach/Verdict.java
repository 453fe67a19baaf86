package org.tandemnlp.workbench.internal.teach;

import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.mrl.internal.Language;
import org.tandemnlp.mrl.internal.RejectedException;
import org.tandemnlp.mrl.internal.load.Languages;

/** What the grammar makes of a meaning that is being typed. The cause has the column. */
public record Verdict(Kind kind, String cause) {
  /** Whether the meaning can be taught. */
  public enum Kind {
    VALID,
    /** The grammar is inferred, and will grow to hold it. */
    NEW,
    REJECTED
  }

  static Verdict of(String meaning, Language language, boolean inferred) {
    if (Pair.meansNothing(meaning)) {
      return new Verdict(Kind.VALID, "");
    }
    try {
      language.parse(meaning, language.start());
      return new Verdict(Kind.VALID, "");
    } catch (RejectedException e) {
      Kind kind = inferred && Languages.couldHold(language, meaning) ? Kind.NEW : Kind.REJECTED;
      return new Verdict(kind, String.valueOf(e.getMessage()));
    }
  }
}
