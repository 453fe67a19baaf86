package org.tandemnlp.mrl.internal;

import java.util.List;
import java.util.Optional;

/** A formal language, as the learner sees it. It never changes, and serves many threads. */
public interface Language {
  /** The type of a whole meaning. */
  String start();

  /** Each production stands at its id. */
  List<Production> productions();

  /** Whether a term of one type may stand where another is wanted: it is that type or a subtype. */
  boolean accepts(String wanted, String type);

  /** Whether a text is exactly one token of a literal production's class. */
  boolean admits(Production literal, String text);

  /**
   * The literal of a production's class that holds exactly this text of a sentence, quoted and
   * escaped as the language does. It is empty if the class cannot hold the text.
   */
  Optional<Term.Literal> literalOf(Production literal, String content);

  /** The text that a literal holds, without its quotes and escapes. */
  String contentOf(Term.Literal literal);

  /**
   * Reads a term that may stand where the given type is wanted. Of several trees, always the same
   * one is taken.
   *
   * @throws RejectedException with the position and the cause, if there is no such term
   */
  Term parse(String text, String type);

  /** As {@link #parse}, and the text may hold {@link Term.Hole holes}. */
  Term parseFragment(String text, String type);

  /**
   * Whether a well-typed term can be written. It cannot if it has more variables than the grammar
   * has names for, a free one where the examples bind theirs, a key that comes twice, or anything
   * that its schema forbids, other than {@link #missing} arguments.
   */
  default boolean canWrite(Term term) {
    return true;
  }

  /** The required arguments that a term lacks, such as {@code take.frequency}. */
  default List<String> missing(Term term) {
    return List.of();
  }

  /**
   * A factor above zero and up to one for the weight of a whole meaning. It is below one if the
   * meaning links its variables as the examples never do.
   */
  default double plausibility(Term term) {
    return 1;
  }

  /** Writes a term on one line, spaced as the user's own meanings are. */
  String print(Term term);

  /** A term as the tree that its text shows. */
  MeaningTree treeOf(Term term);

  /**
   * A text that two terms share just when they mean the same: types and spacing do not count,
   * numbers count by value, unordered arguments are sorted, and variables count by their roles.
   */
  String canonical(Term term);

  /** The language as bytes, the same for the same language. */
  byte[] encode();
}
