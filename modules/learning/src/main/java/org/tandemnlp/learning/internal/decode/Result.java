package org.tandemnlp.learning.internal.decode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.mrl.internal.Term;

/**
 * What the decoder makes of a sentence. Positions count the words of its utterance.
 *
 * @param answers distinct meanings, best first; none unless the status is OK
 * @param unexplained the words that the best meaning does not account for
 * @param irrelevance if the status is IRRELEVANT, the chance that the sentence means nothing
 */
public record Result(
    Status status,
    List<Answer> answers,
    List<Integer> unexplained,
    List<Doubt> doubts,
    double irrelevance) {
  Result(Status status, List<Answer> answers, List<Integer> unexplained, List<Doubt> doubts) {
    this(status, answers, unexplained, doubts, 0);
  }

  /** Whether there is an answer, or why there is none. */
  public enum Status {
    OK,
    EMPTY,
    NO_PARSE,
    /**
     * The action is plain, and lacks an argument that the language requires. The doubts name it.
     */
    INCOMPLETE,
    WORK_LIMIT,
    IRRELEVANT
  }

  /**
   * A meaning.
   *
   * @param parts parents first
   */
  public record Answer(Term meaning, double confidence, List<Part> parts) {
    Answer withConfidence(double other) {
      return new Answer(meaning, other, parts);
    }
  }

  /**
   * The share of one rule in a meaning. It spans the words from start up to end, which are none if
   * it is unsaid.
   *
   * @param parent the index of the part that holds it, or -1
   * @param words those that it took itself, without its arguments'
   * @param explanation null unless one was asked for
   */
  public record Part(
      Term term,
      int parent,
      int start,
      int end,
      List<Integer> words,
      @Nullable Explanation explanation) {}

  /**
   * Why a part is there.
   *
   * @param origin such as "learned rule", "your rule", "value", "unsaid", "repeated" or "example"
   * @param rule the rule as it was used; null for a value, a repetition or an unsaid part
   * @param evidence the heaviest features, heaviest first
   */
  public record Explanation(String origin, @Nullable Rule rule, List<Evidence> evidence) {}

  /** A feature, and what it added to the score. */
  public record Evidence(String feature, double weight) {}

  static Result without(Status status) {
    return new Result(status, List.of(), List.of(), List.of());
  }
}
