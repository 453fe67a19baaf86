package org.tandemnlp.learning.internal.network;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tandemnlp.learning.internal.repertoire.Fragments;
import org.tandemnlp.learning.internal.repertoire.Tree;
import org.tandemnlp.learning.internal.template.Label.Seed;
import org.tandemnlp.learning.internal.template.Scene;
import org.tandemnlp.learning.internal.template.Template;
import org.tandemnlp.learning.internal.template.Template.Argument;
import org.tandemnlp.learning.internal.template.Template.Origin;
import org.tandemnlp.learning.internal.template.Templates;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Term;

/**
 * The right meaning of an example, with the templates that match at each of its nodes. They are
 * matched by shape, so that every tree which an ambiguous grammar gives the meaning counts.
 */
public final class Goal {
  /**
   * A node that a matched template needs.
   *
   * @param arguments the set of the template's arguments that may supply it
   */
  record Demand(int node, int arguments) {}

  record Match(Template template, List<Demand> demands) {}

  private final Tree tree;
  private final List<List<Match>> matches = new ArrayList<>();
  private final int[] earliest;
  private final int[] latest;

  public Goal(Tree tree, Templates templates, Scene scene, List<Seed> seeds) {
    this.tree = tree;
    earliest = new int[tree.size()];
    latest = new int[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      matches.add(new ArrayList<>());
      for (Template template : templates.matching(tree.term(node), node == 0)) {
        if (scene.hasWords(template.automaton().words())) {
          match(template, node);
        }
      }
      locate(node, seeds, scene.length());
    }
  }

  public Tree tree() {
    return tree;
  }

  List<Match> matches(int node) {
    return matches.get(node);
  }

  /** The templates that match somewhere. */
  public Set<Template> templates() {
    Set<Template> templates = new LinkedHashSet<>();
    matches.forEach(list -> list.forEach(match -> templates.add(match.template)));
    return templates;
  }

  /** Whether a template with no automaton gives a node. */
  boolean isGivenBy(int node, Template template) {
    return template.origin() == Origin.ECHO
        ? tree.isRepeated(node) && template.head().equals(Fragments.head(tree.term(node)))
        : template.text().equals(tree.text(node));
  }

  /** Whether the values in one node all come before those in another, wherever they are taken. */
  boolean precedes(int node, int other) {
    return latest[node] < earliest[other];
  }

  /** Notes where the first value within a node can be. With none, it can be anywhere. */
  private void locate(int node, List<Seed> seeds, int length) {
    earliest[node] = length;
    latest[node] = -1;
    for (int part = node; part < tree.end(node) && latest[node] < 0; part++) {
      for (Seed seed : seeds) {
        if (seed.template().text().equals(tree.text(part)) && !tree.isRepeated(part)) {
          earliest[node] = Math.min(earliest[node], seed.start());
          latest[node] = Math.max(latest[node], seed.start());
        }
      }
    }
    if (latest[node] < 0) {
      earliest[node] = 0;
      latest[node] = length;
    }
  }

  private void match(Template template, int node) {
    List<Demand> demands = new ArrayList<>();
    boolean matched;
    if (template.origin() == Origin.OPEN && Fragments.isBare(template.fragment())) {
      matched = bindSlots(template, node, demands);
    } else {
      Map<Integer, Integer> holes = new TreeMap<>();
      matched = bind(template.fragment(), node, holes);
      holes.forEach((hole, bound) -> demands.add(new Demand(bound, into(template, hole))));
    }
    if (matched) {
      matches.get(node).add(new Match(template, demands));
    }
  }

  private boolean bindSlots(Template template, int node, List<Demand> demands) {
    Term.Node fragment = (Term.Node) template.fragment();
    if (!(tree.term(node) instanceof Term.Node term) || !sameShape(fragment, term)) {
      return false;
    }
    List<Slot> slots = fragment.production().slots();
    for (int i = 0; i < term.children().size(); i++) {
      int own = fragment.production().slotOf(i, term.children().size());
      int arguments = into(template, own);
      for (int other = 0; other < slots.size(); other++) {
        if (slots.get(own).unordered() && slots.get(own).equals(slots.get(other))) {
          arguments |= into(template, other);
        }
      }
      demands.add(new Demand(tree.child(node, i), arguments));
    }
    return true;
  }

  private static boolean sameShape(Term.Node one, Term.Node other) {
    return one.production().shape().equals(other.production().shape());
  }

  private boolean bind(Term fragment, int node, Map<Integer, Integer> holes) {
    Term term = tree.term(node);
    if (fragment instanceof Term.Hole hole) {
      Integer earlier = holes.putIfAbsent(hole.index(), node);
      return earlier == null || tree.text(earlier).equals(tree.text(node));
    }
    if (!(fragment instanceof Term.Node pattern && term instanceof Term.Node actual)) {
      return Fragments.shape(fragment).equals(Fragments.shape(term));
    }
    boolean same =
        sameShape(pattern, actual) && pattern.children().size() == term.children().size();
    for (int i = 0; same && i < pattern.children().size(); i++) {
      same = bind(pattern.children().get(i), tree.child(node, i), holes);
    }
    return same;
  }

  /** The set of a template's arguments that go into a hole. */
  private static int into(Template template, int hole) {
    List<Argument> arguments = template.automaton().arguments();
    int set = 0;
    for (int i = 0; i < arguments.size(); i++) {
      set |= arguments.get(i).hole() == hole ? 1 << i : 0;
    }
    return set;
  }
}
