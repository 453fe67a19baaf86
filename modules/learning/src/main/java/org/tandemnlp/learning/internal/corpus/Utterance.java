package org.tandemnlp.learning.internal.corpus;

import java.util.List;

/** A sentence, with the words that count and its mentions. Mentions may overlap. */
public record Utterance(String text, List<Word> words, List<Mention> mentions) {
  public Utterance {
    words = List.copyOf(words);
    mentions = List.copyOf(mentions);
  }

  public int length() {
    return words.size();
  }

  /** The text from one word up to another, as it was written. */
  public String written(int start, int end) {
    return text.substring(words.get(start).begin(), words.get(end - 1).end());
  }
}
