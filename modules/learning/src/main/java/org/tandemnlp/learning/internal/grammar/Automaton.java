package org.tandemnlp.learning.internal.grammar;

import java.util.List;

/**
 * The sentence side of a rule. It starts in state zero.
 *
 * @param soles the first arcs after which it may end at once, having taken no word of its own
 */
public record Automaton(
    int states,
    Needs needs,
    Step begin,
    Step end,
    List<Argument> arguments,
    List<Arc> arcs,
    List<Arc> soles,
    List<Exit> exits) {
  /**
   * What a sentence must hold for the rule to be of use.
   *
   * @param triggers the parts for each of which its span must hold a word that may say it
   * @param words for each word that it spells out, the numbers of the stems that this may have
   */
  public record Needs(List<Shape> triggers, List<List<Integer>> words) {}

  /** An argument, which goes into a hole of the fragment. */
  public record Argument(Nonterminal nonterminal, int hole) {}

  /** A move that takes a word or, if it names one, an argument. */
  public record Arc(int from, int to, int argument, Step step) {
    public static final int WORD = -1;
  }

  /** A way to end at a state, leaving some arguments unsaid. */
  public record Exit(int state, List<Integer> omitted) {}
}
