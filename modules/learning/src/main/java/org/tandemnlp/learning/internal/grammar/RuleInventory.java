package org.tandemnlp.learning.internal.grammar;

import java.util.List;
import org.tandemnlp.mrl.internal.Term;

/**
 * The rules of a model, without their weights.
 *
 * @param open the fragments that have open rules: their arguments in any order, with any words
 *     around them
 * @param copies how a model of format 1 takes text from the sentence
 * @param lexical rules that spell out their words
 * @param own the user's rules, which beat all others
 */
public record RuleInventory(
    Scoring scoring,
    List<Term> open,
    Lists lists,
    Unsaid unsaid,
    List<TextPlace> texts,
    List<Copy> copies,
    List<Rule> lexical,
    List<Rule> own) {
  /** How a derivation gets its weight. */
  public enum Scoring {
    /** From features that rules share. This is the default learner's way. */
    LOG_LINEAR,
    /** From one weight for each rule, as in the published method. All rules are lexical. */
    RULE_WEIGHTS
  }

  /** What the examples show of their lists. */
  public record Lists(List<Singular> singulars, List<Precedence> precedences) {
    public static final Lists NONE = new Lists(List.of(), List.of());
  }

  /**
   * What can stand in a meaning though no word says it.
   *
   * @param silent the shapes of the open rules that need no trigger
   */
  public record Unsaid(List<String> silent, List<Default> defaults, List<Echo> echoes) {
    public static final Unsaid NONE = new Unsaid(List.of(), List.of(), List.of());
  }

  /** A list holds at most one item with this head; exactly one, if it is required. */
  public record Singular(String place, String head, boolean required) {}

  /** In a list, items of one {@link Fragments#sorts sort} are written before those of another. */
  public record Precedence(String place, String first, String second) {
    public Precedence reversed() {
      return new Precedence(place, /* first= */ second, /* second= */ first);
    }
  }

  /** A term that can stand in a {@link Fragments#place place} without being said. */
  public record Default(String place, Term term) {}

  /** A term of this type and head can repeat another one that the sentence says only once. */
  public record Echo(String place, String type, String head) {}

  /** Words can be copied into literals of a production, between the given quotes. */
  public record Copy(int production, String quote, CopyForm spelling) {}

  /** How copied words are written. */
  public enum CopyForm {
    AS_WRITTEN,
    LOWER_CASE,
    STEM
  }

  public boolean isLogLinear() {
    return scoring == Scoring.LOG_LINEAR;
  }

  public RuleInventory withOwn(List<Rule> rules) {
    return new RuleInventory(scoring, open, lists, unsaid, texts, copies, lexical, rules);
  }

  /** A plain weighted grammar. */
  public static RuleInventory ofRules(List<Rule> lexical, List<Rule> own) {
    return new RuleInventory(
        Scoring.RULE_WEIGHTS,
        List.of(),
        Lists.NONE,
        Unsaid.NONE,
        List.of(),
        List.of(),
        lexical,
        own);
  }
}
