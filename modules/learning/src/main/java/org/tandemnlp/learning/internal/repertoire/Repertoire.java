package org.tandemnlp.learning.internal.repertoire;

import java.util.List;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.mrl.internal.Term;

/**
 * The rules of a model, without their weights.
 *
 * @param open the fragments that have open rules: their arguments in any order, with any words
 *     around them
 * @param lexical rules that spell out their words
 * @param own the user's rules, which beat all others
 */
public record Repertoire(
    List<Term> open,
    List<String> silent,
    List<Singular> singulars,
    List<Precedence> precedences,
    List<Default> defaults,
    List<Echo> echoes,
    List<Copy> copies,
    List<Rule> lexical,
    List<Rule> own) {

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
  public record Copy(int production, String quote, Spelling spelling) {}

  /** How copied words are written. */
  public enum Spelling {
    AS_WRITTEN,
    LOWER_CASE,
    STEM
  }

  public Repertoire with(List<Rule> rules) {
    return new Repertoire(
        open, silent, singulars, precedences, defaults, echoes, copies, lexical, rules);
  }

  public static Repertoire ofRules(List<Rule> lexical, List<Rule> own) {
    return new Repertoire(
        List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), lexical, own);
  }
}
