package org.tandemnlp.learning.internal.decode;

import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Utterance;

/**
 * A reason not to trust a result.
 *
 * @param words those that it is about; none if it is about the whole
 * @param subject the rival meaning, or the missing argument; else empty
 */
public record Doubt(Kind kind, Span words, String subject) {
  static final Span WHOLE = new Span(0, 0);

  /** The names are the codes that users see. */
  public enum Kind {
    /** A word denies, excepts or offers a choice, and the meaning is the same without it. */
    UNUSED_DENIAL,
    /** No example has the word, and the meaning does not copy it. */
    UNKNOWN_WORD,
    /** An unknown word stands beside a name, and may be part of a longer one. */
    PARTIAL_NAME,
    /** The sentence seems to be of another domain. */
    UNLIKE_EXAMPLES,
    /** Another meaning is nearly as likely. */
    CLOSE_RIVAL,
    /** The sentence does not give an argument that the language requires. */
    MISSING_ARGUMENT
  }

  /** Whether it keeps the confidence low, whatever else speaks for the answer. */
  boolean isGrave() {
    return kind == Kind.UNUSED_DENIAL || kind == Kind.PARTIAL_NAME;
  }

  /** In plain words, for the sentence that it was raised on. */
  public String describe(Utterance utterance) {
    String said =
        words.isEmpty() ? "" : "\"" + utterance.written(words.start(), words.end()) + "\"";
    return switch (kind) {
      case UNUSED_DENIAL -> "the meaning takes no account of " + said;
      case UNKNOWN_WORD -> "no example has the word " + said;
      case PARTIAL_NAME -> said + " may be one name, of which only a part is known";
      case UNLIKE_EXAMPLES -> "the sentence is unlike the examples";
      case CLOSE_RIVAL -> "it could as well mean " + subject;
      case MISSING_ARGUMENT -> "the sentence does not give " + subject;
    };
  }
}
