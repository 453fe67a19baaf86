package org.tandemnlp.learning.internal.corpus;

import java.util.List;

/** A sentence, with the words that count and its mentions. Mentions may overlap. */
public record Utterance(String text, List<Word> words, List<Mention> mentions) {
  private static final double CERTAINTY_OF_SLIP = 0.8;

  public Utterance {
    words = List.copyOf(words);
    mentions = List.copyOf(mentions);
  }

  public int length() {
    return words.size();
  }

  /** A factor for any confidence: below one for each slip that was read as a name or a number. */
  public double certainty() {
    long slips =
        mentions.stream()
            .filter(mention -> mention.variant().equals(Mention.NEAR))
            .map(Mention::start)
            .distinct()
            .count();
    return StrictMath.pow(CERTAINTY_OF_SLIP, (double) slips);
  }

  /** The text from one word up to another, as it was written. */
  public String written(int start, int end) {
    return text.substring(words.get(start).begin(), words.get(end - 1).end());
  }
}
