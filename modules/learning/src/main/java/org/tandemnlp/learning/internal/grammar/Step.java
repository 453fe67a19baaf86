package org.tandemnlp.learning.internal.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step through the automaton of a rule. Rules share the steps that do the same.
 *
 * @param index its number among the steps of a grammar
 */
public record Step(int index, Action action) {
  /** The kinds of step, as a derivation sees them. */
  public enum Move {
    BEGIN,
    WORD,
    CALL,
    END
  }

  /** What a step does. */
  public sealed interface Action {}

  /** Begins an open rule. */
  public record Begin(Shape shape) implements Action {}

  /** An open rule takes a word. */
  public record Gap(Shape shape, State state, WordFilter filter) implements Action {}

  /** An open rule takes an argument. */
  public record Call(Shape shape, State state, Target target, Manner manner) implements Action {}

  /** Ends an open rule. */
  public record End(Shape shape) implements Action {}

  /** Begins a rule that spells out its words. The number counts from zero. */
  public record LexicalBegin(Shape shape, CompiledRule.Origin origin, int number)
      implements Action {}

  /** Takes a word with one of some stems, which are given by their numbers. */
  public record LexicalWord(Shape shape, List<Integer> stems, boolean own) implements Action {}

  /** Takes any word, where a rule that spells out its words has a gap. */
  public record LexicalGap(Shape shape) implements Action {}

  /** Takes the argument for a hole of a rule that spells out its words. */
  public record LexicalCall(int hole) implements Action {}

  /** Ends a rule that spells out its words. The text tells its fragment from all others. */
  public record LexicalEnd(String fragment) implements Action {}

  /**
   * How far an open rule has come.
   *
   * @param read the names of the arguments that it has read; null if all that counts is that it has
   *     read an item of its list
   */
  public record State(@Nullable List<String> read, boolean hasArguments) {}

  /**
   * The argument that a call takes.
   *
   * @param byNonterminal whether its nonterminal alone says where it goes, as far as that matters
   */
  public record Target(String name, int hole, boolean byNonterminal) {}

  /**
   * How a call is made.
   *
   * @param outOfOrder whether an earlier argument of the same type is still unread
   * @param sole whether the rule takes this argument and no word
   */
  public record Manner(boolean outOfOrder, boolean sole) {}

  /**
   * Which words a gap of an open rule takes. The rule of a whole meaning may also start and end
   * with the sentence. A word that is no trigger is taken only if something can follow that lets
   * the rule end.
   *
   * @param trigger whether it takes the rule's triggers, or else the other words
   * @param outermost whether the rule can be the whole meaning
   * @param more whether an argument can follow
   */
  public record WordFilter(boolean trigger, boolean outermost, boolean more) {
    /** The triggers give, for each position, the first trigger from there on, or the length. */
    public boolean passes(int[] triggers, int position) {
      int next = triggers[position];
      int length = triggers.length - 1;
      boolean edge = outermost && (position == 0 || position == length - 1);
      return (next == position || edge)
          ? trigger
          : !trigger && (more || outermost || next < length);
    }
  }

  public Move move() {
    if (action instanceof Begin || action instanceof LexicalBegin) {
      return Move.BEGIN;
    }
    if (action instanceof Call || action instanceof LexicalCall) {
      return Move.CALL;
    }
    return action instanceof End || action instanceof LexicalEnd ? Move.END : Move.WORD;
  }

  /** The numbers of the only stems that it takes, if it does not take any word. */
  public List<Integer> stems() {
    return action instanceof LexicalWord word ? word.stems : List.of();
  }

  /** For a call, the hole that its argument fills. */
  public int hole() {
    return action instanceof Call call ? call.target.hole : ((LexicalCall) action).hole;
  }
}
