package org.tandemnlp.annotators.internal;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A sentence with its meaning, and where it was read.
 *
 * @param fold null if the corpus has none
 * @param now when it was said; null for the present
 */
public record Pair(
    String id,
    String sentence,
    String meaning,
    @Nullable Integer fold,
    String source,
    int line,
    @Nullable LocalDateTime now) {
  public Pair(
      String id, String sentence, String meaning, @Nullable Integer fold, String source, int line) {
    this(id, sentence, meaning, fold, source, line, null);
  }

  /** The meaning of a sentence that means nothing, in every notation. */
  public static final String NOTHING = "-";

  /** Editors and spreadsheets turn a lone hyphen into a dash. */
  public static boolean meansNothing(@Nullable String meaning) {
    return meaning != null && meaning.strip().matches("[-–—−]");
  }

  /** Whether nobody has given the sentence a meaning yet. */
  public boolean isWaiting() {
    return meaning.isEmpty();
  }

  public boolean isRelevant() {
    return !meansNothing(meaning);
  }

  /** The same, at a time unless it has its own. */
  Pair at(@Nullable LocalDateTime usual) {
    return now != null ? this : new Pair(id, sentence, meaning, fold, source, line, usual);
  }
}
