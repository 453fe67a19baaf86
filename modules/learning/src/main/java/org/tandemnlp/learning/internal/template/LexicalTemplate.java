package org.tandemnlp.learning.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.rule.Symbol;
import org.tandemnlp.learning.internal.template.Label.Step;
import org.tandemnlp.learning.internal.template.Template.Arc;
import org.tandemnlp.learning.internal.template.Template.Argument;
import org.tandemnlp.learning.internal.template.Template.Automaton;
import org.tandemnlp.learning.internal.template.Template.Exit;
import org.tandemnlp.learning.internal.template.Template.Origin;
import org.tandemnlp.mrl.internal.Term;

/** Builds the automaton of a rule that spells out its words: a chain, with short cuts over gaps. */
final class LexicalTemplate {
  /** Multiplies the weight of each word of a user's rule, by more than learned weights come to. */
  private static final double OWN_BOOST = 1e11;

  private static final Name SPELLED = Name.of("word is spelled out by its rule");

  private final Parts parts;
  private final Rule rule;
  private final Origin origin;
  private final Profile profile;
  private final TreeMap<Integer, Argument> arguments = new TreeMap<>();
  private final List<Arc> arcs = new ArrayList<>();
  private int states = 1;

  private LexicalTemplate(Rule rule, Origin origin, Parts parts) {
    this.parts = parts;
    this.rule = rule;
    this.origin = origin;
    profile = parts.profile(rule.fragment());
  }

  /**
   * Builds a template.
   *
   * @param name the feature that holds the rule's own weight
   */
  static Template of(Rule rule, Origin origin, Name name, Parts parts) {
    LexicalTemplate builder = new LexicalTemplate(rule, origin, parts);
    builder.addArguments(rule.fragment());
    return Template.of(origin, rule, builder.profile, builder.build(name));
  }

  private void addArguments(Term fragment) {
    if (fragment instanceof Term.Hole hole) {
      arguments.put(hole.index(), new Argument(parts.wholeValue(), hole.index()));
    }
    for (int i = 0; fragment instanceof Term.Node node && i < node.children().size(); i++) {
      if (node.children().get(i) instanceof Term.Hole hole) {
        Role role =
            parts.shared()
                ? parts.role(
                    Fragments.place(node, i),
                    "under " + Fragments.head(node),
                    hole.type(),
                    Set.of(),
                    false)
                : parts.role("", "", hole.type(), Set.of(), false);
        arguments.putIfAbsent(hole.index(), new Argument(role, hole.index()));
      } else {
        addArguments(node.children().get(i));
      }
    }
  }

  private Automaton build(Name name) {
    List<Integer> reached = new ArrayList<>(List.of(0));
    for (Symbol symbol : rule.phrase()) {
      if (symbol instanceof Symbol.Gap gap) {
        // Adjacent gaps would give one string several paths, so a gap goes on from its last state.
        for (int word = 0; word < gap.most(); word++) {
          arcs.add(new Arc(reached.get(reached.size() - 1), states, Arc.WORD, word(List.of())));
          reached.add(states++);
        }
      } else {
        for (int from : reached) {
          arcs.add(arc(from, symbol));
        }
        reached = new ArrayList<>(List.of(states++));
      }
    }
    List<Integer> last = reached;
    List<Arc> soles =
        arcs.stream()
            .filter(arc -> arc.from() == 0 && arc.argument() != Arc.WORD && last.contains(arc.to()))
            .toList();
    List<Exit> exits = last.stream().map(state -> new Exit(state, List.of())).toList();
    List<List<Integer>> words = new ArrayList<>();
    for (Symbol symbol : rule.phrase()) {
      if (symbol instanceof Symbol.Stem stem) {
        words.add(parts.numbers(stem.choices()));
      }
    }
    return new Automaton(
        states,
        List.of(),
        words,
        begin(name),
        end(),
        List.copyOf(arguments.values()),
        arcs,
        soles,
        exits);
  }

  private Arc arc(int from, Symbol symbol) {
    if (symbol instanceof Symbol.Argument argument) {
      Step step = parts.call(parts.cue(), argument.index(), false);
      return new Arc(from, states, arguments.headMap(argument.index()).size(), step);
    }
    return new Arc(from, states, Arc.WORD, word(((Symbol.Stem) symbol).choices()));
  }

  /** A step that takes a word with one of some stems or, if there are none, any word. */
  private Step word(List<String> stems) {
    if (stems.isEmpty()) {
      return parts.gap(shared(), parts.cue(Templates.GAP_WORD), null);
    }
    double boost = origin == Origin.OWN ? OWN_BOOST : 1;
    return parts.word(shared(), parts.cue(SPELLED), parts.numbers(stems), boost);
  }

  private @Nullable Profile shared() {
    return parts.shared() ? profile : null;
  }

  private Step begin(Name name) {
    List<Name> always = new ArrayList<>(List.of(name));
    always.addAll(parts.shared() ? profile.names() : List.of());
    return parts.begin(shared(), parts.cue(always, null, null, null));
  }

  private Step end() {
    // The shape leaves out which argument goes where, and the signature must not.
    List<Term> holes =
        rule.fragment().nodes().stream().filter(Term.Hole.class::isInstance).toList();
    return parts.end(parts.cue(), Name.of(Fragments.shape(rule.fragment()) + holes));
  }
}
