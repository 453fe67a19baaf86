package org.tandemnlp.learning.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.tandemnlp.learning.internal.feature.Name;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.rule.Rule;
import org.tandemnlp.learning.internal.rule.Symbol;
import org.tandemnlp.learning.internal.template.Label.Cue;
import org.tandemnlp.learning.internal.template.Label.Step;
import org.tandemnlp.learning.internal.template.Template.Arc;
import org.tandemnlp.learning.internal.template.Template.Argument;
import org.tandemnlp.learning.internal.template.Template.Automaton;
import org.tandemnlp.learning.internal.template.Template.Exit;
import org.tandemnlp.learning.internal.template.Template.Origin;
import org.tandemnlp.mrl.internal.Term;

/** Builds the automaton of a rule that spells out its words: a chain, with short cuts over gaps. */
final class LexicalTemplate {
  /** What each word of a user's rule adds to the score; more than any learned weights come to. */
  private static final double OWN_BONUS = 25;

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
    for (int i = 0; fragment instanceof Term.Node node && i < node.children().size(); i++) {
      if (node.children().get(i) instanceof Term.Hole hole) {
        int slot = node.production().slotOf(i, node.children().size());
        Role role =
            parts.shared()
                ? parts.role(node.production(), slot, hole.type(), Set.of(), false)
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
    return new Automaton(
        states, List.of(), begin(name), end(), List.copyOf(arguments.values()), arcs, soles, exits);
  }

  private Arc arc(int from, Symbol symbol) {
    if (symbol instanceof Symbol.Argument argument) {
      Step step = parts.call(Name.ALWAYS, Cue.NONE, argument.index(), false);
      return new Arc(from, states, arguments.headMap(argument.index()).size(), step);
    }
    return new Arc(from, states, Arc.WORD, word(((Symbol.Stem) symbol).choices()));
  }

  private Step word(List<String> stems) {
    double bonus = origin == Origin.OWN && !stems.isEmpty() ? OWN_BONUS : 0;
    Name key = Name.of(bonus + " " + stems); Label.Test test = stems.isEmpty() ? Label.Test.ANY : (scene, position) -> stems.contains(scene.utterance().words().get(position).stem());
    if (!parts.shared()) {
      Cue gap = (scene, position, features) -> features.add(Templates.GAP_WORD);
      return parts.word(key, null, stems.isEmpty() ? gap : Cue.NONE, test, bonus);
    }
    Cue cue = (scene, position, features) -> {
          if (!stems.isEmpty()) {
            features.add(SPELLED);
          }
        };
    return parts.word(key.and(profile.name), profile, cue, test, bonus);
  }

  private Step begin(Name name) {
    Profile own = profile;
    boolean shared = parts.shared();
    return parts.begin(
        name,
        (scene, position, features) -> {
          features.add(name);
          if (shared) {
            own.used(scene, features);
          }
        });
  }

  private Step end() {
    // The shape leaves out which argument goes where, and the signature must not.
    List<Term> holes =
        rule.fragment().nodes().stream().filter(Term.Hole.class::isInstance).toList();
    Name key = Name.of(Fragments.shape(rule.fragment()) + holes);
    return parts.end(key, Cue.NONE);
  }
}
