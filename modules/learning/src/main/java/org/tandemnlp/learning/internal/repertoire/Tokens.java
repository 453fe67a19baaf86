package org.tandemnlp.learning.internal.repertoire;

import org.tandemnlp.learning.internal.data.Mention;
import org.tandemnlp.learning.internal.data.Utterance;

/** The words of a sentence as the learner counts them. */
public final class Tokens {
  private Tokens() {}

  /** Each word's stem; numbers and identifiers, which seldom come twice, go by their category. */
  public static String[] of(Utterance utterance) {
    String[] tokens = new String[utterance.length()];
    for (int i = 0; i < tokens.length; i++) {
      tokens[i] = utterance.words().get(i).stem();
    }
    for (Mention mention : utterance.mentions()) {
      if (mention.kind() == Mention.Kind.NUMBER && mention.end() == mention.start() + 1) {
        if (!Character.isLetter(tokens[mention.start()].charAt(0))) {
          tokens[mention.start()] = "<number>";
        }
      }
    }
    return tokens;
  }
}
