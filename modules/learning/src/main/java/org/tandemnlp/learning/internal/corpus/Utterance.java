package org.tandemnlp.learning.internal.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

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

  /**
   * What stands between a word and the one before it, or after the last: spaces and punctuation.
   */
  public String between(int word) {
    int from = word == 0 ? 0 : words.get(word - 1).end();
    return text.substring(
        from, Math.max(from, word == length() ? text.length() : words.get(word).begin()));
  }

  /** The same sentence, as if a word that is in no mention were not among those that count. */
  public Utterance without(int word) {
    List<Word> others = new ArrayList<>(words);
    others.remove(word);
    return new Utterance(
        text,
        others,
        mentions.stream()
            .map(mention -> mention.start() > word ? mention.shifted(-1) : mention)
            .toList());
  }

  /** The text from one word up to another, as it was written, but on one line. */
  public String written(int start, int end) {
    String written = text.substring(words.get(start).begin(), words.get(end - 1).end());
    return written.indexOf('\n') < 0 && written.indexOf('\r') < 0
        ? written
        : written.lines().map(String::strip).collect(Collectors.joining(" "));
  }
}
