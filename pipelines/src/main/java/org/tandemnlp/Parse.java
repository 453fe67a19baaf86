package org.tandemnlp;

import java.util.List;
import java.util.Optional;

/**
 * What a model makes of a sentence. Offsets count the UTF-16 units of the sentence.
 *
 * @param reason why there is no answer; empty if there is one
 * @param confidence the estimated chance that the best meaning is right, even if it was withheld; 0
 *     if none was found
 * @param answers distinct meanings, best first; none unless the status is OK
 * @param unexplained the words that the best meaning does not account for
 */
public record Parse(
    String sentence,
    Status status,
    String reason,
    double confidence,
    List<Answer> answers,
    List<Word> unexplained) {
  public Parse {
    answers = List.copyOf(answers);
    unexplained = List.copyOf(unexplained);
  }

  /** The best meaning, if there is one. */
  public Optional<String> meaning() {
    return answers.stream().findFirst().map(Answer::meaning);
  }

  /** Whether there is an answer, or why there is none. */
  public enum Status {
    OK,
    EMPTY,
    TOO_LONG,
    WORK_LIMIT,
    NO_PARSE,
    LOW_CONFIDENCE
  }

  /**
   * An expression that the model's grammar accepts.
   *
   * @param parts parents first, so the first is the whole
   */
  public record Answer(String meaning, double confidence, List<Part> parts) {
    public Answer {
      parts = List.copyOf(parts);
    }
  }

  /**
   * A part of a meaning, and the text that gave it, which is empty if nobody said it.
   *
   * @param parent the index of the part that holds it, or -1
   * @param words those that it took itself, without its arguments'
   * @param rule where it came from; empty unless explanations were asked for
   * @param evidence the heaviest features, each after its weight; likewise
   */
  public record Part(
      String meaning,
      int begin,
      int end,
      int parent,
      String words,
      String rule,
      List<String> evidence) {
    public Part {
      evidence = List.copyOf(evidence);
    }
  }

  /** A word of the sentence. */
  public record Word(String text, int begin, int end) {}
}
