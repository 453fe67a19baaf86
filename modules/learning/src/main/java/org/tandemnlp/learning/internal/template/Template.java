package org.tandemnlp.learning.internal.template;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.template.Label.Step;
import org.tandemnlp.mrl.internal.Term;

/**
 * A rule, ready to be laid over a sentence: a fragment of meaning, and an automaton that reads the
 * sentence side. A value or a default is a template with no automaton.
 */
public final class Template {
  /** Where a template came from. */
  public enum Origin {
    OPEN,
    ECHO,
    LEXICAL,
    OWN,
    VALUE,
    DEFAULT
  }

  /** An argument of the automaton, which goes into a hole of the fragment. */
  public record Argument(Role role, int hole) {}

  /** A move that takes a word or, if it names one, an argument. */
  public record Arc(int from, int to, int argument, Step step) {
    public static final int WORD = -1;
  }

  /** A way to end at a state, leaving some arguments unsaid. */
  public record Exit(int state, List<Integer> omitted) {}

  /**
   * The sentence side. It starts in state zero.
   *
   * @param triggered the parts for each of which its span must hold a word that may say it
   * @param words for each word that it spells out, the numbers of the stems that this may have
   * @param soles the first arcs after which it may end at once, having taken no word of its own
   */
  public record Automaton(
      int states,
      List<Profile> triggered,
      List<List<Integer>> words,
      Step begin,
      Step end,
      List<Argument> arguments,
      List<Arc> arcs,
      List<Arc> soles,
      List<Exit> exits) {}

  private static final BitSet NO_ROLES = new BitSet();

  private final Origin origin;
  private final Term fragment;
  private final String head;
  private final Name headName;
  private final Name typeName;
  private final Profile profile;
  private final String text;
  private final @Nullable Automaton automaton;
  private final @Nullable Rule rule;
  private final BitSet roles;

  private Template(
      Origin origin,
      Term fragment,
      String head,
      Profile profile,
      String text,
      @Nullable Automaton automaton,
      @Nullable Rule rule,
      BitSet roles) {
    this.origin = origin;
    this.fragment = fragment;
    this.head = head;
    this.profile = profile;
    this.text = text;
    this.automaton = automaton;
    this.rule = rule;
    this.roles = roles;
    headName = Name.of("headed by " + head);
    typeName = Name.of("of type " + fragment.type());
  }

  static Template open(Term fragment, Profile profile, Automaton automaton) {
    return new Template(
        Origin.OPEN, fragment, Fragments.head(fragment), profile, "", automaton, null, NO_ROLES);
  }

  static Template of(Origin origin, Rule rule, Profile profile, Automaton automaton) {
    Term fragment = rule.fragment();
    return new Template(
        origin, fragment, Fragments.head(fragment), profile, "", automaton, rule, NO_ROLES);
  }

  static Template echo(String type, String head, Profile profile) {
    return new Template(
        Origin.ECHO, new Term.Hole(0, type), head, profile, "", null, null, NO_ROLES);
  }

  static Template unsaid(Term term, Profile profile, String text) {
    return new Template(
        Origin.DEFAULT, term, Fragments.head(term), profile, text, null, null, NO_ROLES);
  }

  static Template value(Term term, Profile profile, String text, BitSet roles) {
    return new Template(Origin.VALUE, term, Fragments.head(term), profile, text, null, null, roles);
  }

  /** Whether it is a value that can fill a role. */
  public boolean fills(Role role) {
    return roles.get(role.index());
  }

  public Origin origin() {
    return origin;
  }

  /** For an echo, just a hole of its type. */
  public Term fragment() {
    return fragment;
  }

  public String type() {
    return fragment.type();
  }

  public String head() {
    return head;
  }

  public Name headName() {
    return headName;
  }

  Name typeName() {
    return typeName;
  }

  public Profile profile() {
    return profile;
  }

  /** The canonical text of a value or a default. */
  public String text() {
    return text;
  }

  public Automaton automaton() {
    if (automaton == null) {
      throw new IllegalStateException("a " + origin + " takes no steps");
    }
    return automaton;
  }

  /** The rule, if it spells out its words. */
  public @Nullable Rule rule() {
    return rule;
  }
}
