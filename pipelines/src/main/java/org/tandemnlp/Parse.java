package org.tandemnlp;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a model makes of a sentence. Offsets count the UTF-16 units of the sentence.
 *
 * @param reason why there is no answer; empty if there is one
 * @param confidence the estimated chance that the best meaning is right, even if it was withheld; 0
 *     if none was found. For an irrelevant sentence, the chance that it is so
 * @param answers distinct meanings, best first; none unless the status is OK
 * @param unexplained the words that the best meaning does not account for
 * @param doubts the reasons not to trust the result, in the order of their words
 */
public record Parse(
    String sentence,
    Status status,
    String reason,
    double confidence,
    List<Answer> answers,
    List<Word> unexplained,
    List<Doubt> doubts) {
  public Parse {
    answers = List.copyOf(answers);
    unexplained = List.copyOf(unexplained);
    doubts = List.copyOf(doubts);
  }

  /** A parse with no doubts. */
  public Parse(
      String sentence,
      Status status,
      String reason,
      double confidence,
      List<Answer> answers,
      List<Word> unexplained) {
    this(sentence, status, reason, confidence, answers, unexplained, List.of());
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
    LOW_CONFIDENCE,
    /** The action is plain, and lacks an argument that is required. The doubts name each. */
    INCOMPLETE,
    /** The sentence means nothing, as the examples with the meaning "-" do. */
    IRRELEVANT
  }

  /**
   * An expression that the model's grammar accepts.
   *
   * @param parts what each rule gave; parents first, so the first is the whole
   * @param tree the same expression, taken apart
   */
  public record Answer(String meaning, double confidence, List<Part> parts, Node tree) {
    public Answer {
      parts = List.copyOf(parts);
    }

    /** An answer whose tree is the whole meaning, as one symbol. */
    public Answer(String meaning, double confidence, List<Part> parts) {
      this(meaning, confidence, parts, new Node(Node.Kind.SYMBOL, "", meaning, 0, 0, List.of()));
    }
  }

  /**
   * A node of a meaning's tree, and the text that gave it, which is empty if nobody said it.
   *
   * @param name that of an operator or a key; otherwise empty
   * @param value a {@code BigDecimal} for a number, a {@code Boolean} for a boolean, and a {@code
   *     String} for a string, a symbol or a variable; otherwise null
   * @param children in the order in which the meaning writes them
   */
  public record Node(
      Kind kind, String name, @Nullable Object value, int begin, int end, List<Node> children) {
    public Node {
      children = List.copyOf(children);
    }

    /** What a node is. Only the first four have children. */
    public enum Kind {
      /** A function, a call, an intent or a sign, over its arguments. */
      OPERATOR,
      /** A JSON object that is no call, over its keys. */
      OBJECT,
      /** A JSON key or a slot, over its value. */
      KEY,
      LIST,
      STRING,
      NUMBER,
      BOOLEAN,
      NULL,
      /** A constant without quotes. */
      SYMBOL,
      VARIABLE
    }

    /** The value of the first key with a name, among the children. */
    public Optional<Node> get(String key) {
      return children.stream()
          .filter(child -> child.kind == Kind.KEY && child.name.equals(key))
          .flatMap(child -> child.children.stream())
          .findFirst();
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

  /**
   * A reason not to trust a result, and the text that it is about, which may be the whole sentence.
   *
   * @param code "unused-denial", "unknown-word", "partial-name", "unlike-examples", "close-rival"
   *     or "missing-argument". Later releases may add others
   * @param message the same in plain words
   * @param subject the rival meaning, or the missing argument, as {@code take.frequency}; otherwise
   *     empty
   */
  public record Doubt(String code, String message, String subject, int begin, int end) {}

  /** A word of the sentence. */
  public record Word(String text, int begin, int end) {}
}
