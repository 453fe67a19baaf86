package org.tandemnlp.workbench.internal.corpus;

import org.tandemnlp.annotators.internal.Pair;

/** What a row says, wherever it stands. The meaning of a sentence that is waiting is empty. */
public record Example(String sentence, String meaning) {
  public static Example of(Pair pair) {
    return new Example(pair.sentence(), pair.meaning());
  }
}
