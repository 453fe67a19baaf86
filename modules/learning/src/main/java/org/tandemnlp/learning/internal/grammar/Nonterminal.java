package org.tandemnlp.learning.internal.grammar;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A kind of argument: a slot of the formal grammar, or some of the items of a list. Rules whose
 * arguments are alike share a nonterminal, and with it their work in the chart.
 *
 * @param index its number among the nonterminals of a grammar
 * @param omissions what can fill it with no word
 */
public record Nonterminal(int index, Site site, Heads heads, List<CompiledRule> omissions) {
  /**
   * Where in a meaning an argument stands.
   *
   * @param place its {@link Fragments#place place}
   * @param operator the head of its parent; null if it has none
   * @param type the type that is wanted there
   * @param label its {@link TextPlace#label label} for the tagger
   */
  public record Site(String place, @Nullable String operator, String type, String label) {
    static Site alone(String place, String type) {
      return new Site(place, null, type, "");
    }

    /** The place of the argument of the rule that only puts words around a value. */
    static final String WHOLE_VALUE = "a value that is the whole meaning";
  }

  /** The only heads that a nonterminal takes, or else the only ones that it does not. */
  public record Heads(Set<String> listed, boolean only) {
    static final Heads ANY = new Heads(Set.of(), false);

    public boolean admits(String head) {
      return listed.contains(head) == only;
    }
  }

  public String type() {
    return site.type;
  }

  boolean takesOnlyValues() {
    return site.place.equals(Site.WHOLE_VALUE);
  }
}
