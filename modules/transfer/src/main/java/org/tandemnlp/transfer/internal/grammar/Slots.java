package org.tandemnlp.transfer.internal.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tandemnlp.transfer.internal.feature.Bindings;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.feature.Unifier;
import org.tandemnlp.transfer.internal.feature.Value;

/** Gives a tree its variables, and solves its equations and those that the conventions imply. */
final class Slots {
  private record Slot(int node, boolean bottom) {}

  final int[][] tops;
  final int[][] bottoms;
  final int[] starts;
  final int lex;
  final Bindings bindings;

  /** The feature of each variable. */
  final List<Integer> owners = new ArrayList<>();

  private final List<Node> nodes;
  private final List<String> features;
  private final Map<Slot, List<Equation>> equations = new LinkedHashMap<>();
  private final Unifier unifier = new Unifier();

  Slots(List<Node> nodes, Conventions conventions, int anchor, int foot) {
    this.nodes = nodes;
    features = conventions.features();
    lex = features.indexOf(Features.LEX);
    tops = new int[nodes.size()][];
    bottoms = new int[nodes.size()][];
    starts = new int[nodes.size() + 1];
    gather(conventions);
    // The foot's path comes first, so it is the head wherever the two paths meet.
    Set<Integer> headed = new HashSet<>();
    passUp(foot, conventions.head(), headed);
    passUp(anchor, conventions.head(), headed);
    for (String feature : features) {
      add(slot(0, false), Equation.top(feature, Value.ANY));
      if (anchor != ElementaryTree.NONE) {
        add(slot(anchor, true), Equation.top(feature, Value.ANY));
      }
    }
    allocate(foot);
    solve();
    bindings = unifier.freeze(owners.size(), 0, 0);
  }

  private Slot slot(int node, boolean bottom) {
    return new Slot(node, bottom && nodes.get(node).kind().takesAdjunction());
  }

  private List<Equation> at(Slot slot) {
    return equations.computeIfAbsent(slot, key -> new ArrayList<>());
  }

  private void add(Slot slot, Equation equation) {
    at(slot).add(equation);
    if (equation.term() instanceof Equation.Reference reference) {
      Slot other = slot(Node.find(nodes, reference.address()), false);
      at(other).add(Equation.top(equation.feature(), Value.ANY));
    }
  }

  private void gather(Conventions conventions) {
    for (int node = 0; node < nodes.size(); node++) {
      Node written = nodes.get(node);
      for (Equation equation :
          written.with(conventions.byName().getOrDefault(written.name(), List.of())).equations()) {
        add(slot(node, equation.bottom()), equation);
      }
      for (String feature : conventions.shared()) {
        // No written variable has a space in its name.
        Equation same = new Equation(false, feature, new Equation.Variable("all " + feature));
        add(slot(node, false), same);
        add(slot(node, true), same);
      }
      if (written.kind() == Node.Kind.WORD) {
        add(slot(node, false), Equation.top(Features.LEX, Value.ANY));
      }
    }
  }

  private void passUp(int leaf, Set<String> head, Set<Integer> headed) {
    for (int child = leaf; child > 0; child = nodes.get(child).parent()) {
      int parent = nodes.get(child).parent();
      if (!headed.add(parent)) {
        return;
      }
      Slot bottom = slot(parent, true);
      for (String feature : head) {
        if (at(bottom).stream().noneMatch(own -> own.feature().equals(feature))) {
          add(bottom, new Equation(true, feature, new Equation.Reference(String.valueOf(child))));
        }
      }
    }
  }

  private void allocate(int foot) {
    tops[0] = variables(slot(0, false));
    if (foot != ElementaryTree.NONE) {
      tops[foot] = variables(slot(foot, false));
    }
    for (int node = 0; node < nodes.size(); node++) {
      starts[node] = owners.size();
      if (node != 0 && node != foot) {
        tops[node] = variables(slot(node, false));
      }
      bottoms[node] = slot(node, true).bottom() ? variables(slot(node, true)) : tops[node];
    }
    starts[nodes.size()] = owners.size();
  }

  private int[] variables(Slot slot) {
    int[] variables = new int[features.size()];
    Arrays.fill(variables, Unifier.ABSENT);
    for (Equation equation : at(slot)) {
      int feature = features.indexOf(equation.feature());
      if (variables[feature] == Unifier.ABSENT) {
        variables[feature] = unifier.fresh();
        owners.add(feature);
      }
    }
    return variables;
  }

  private void solve() {
    Map<String, Integer> named = new HashMap<>();
    equations.forEach((slot, all) -> all.forEach(equation -> solve(slot, equation, named)));
  }

  private void solve(Slot slot, Equation equation, Map<String, Integer> named) {
    int feature = features.indexOf(equation.feature());
    int own = (slot.bottom() ? bottoms : tops)[slot.node()][feature];
    boolean holds = true;
    if (equation.term() instanceof Equation.Constant constant) {
      holds = unifier.narrow(own, constant.value());
    } else if (equation.term() instanceof Equation.Variable variable) {
      holds = unifier.unify(own, named.computeIfAbsent(variable.name(), name -> own));
    } else if (equation.term() instanceof Equation.Reference reference) {
      holds = unifier.unify(own, tops[Node.find(nodes, reference.address())][feature]);
    }
    if (!holds) {
      throw new BadRuleException(
          "the values of %s at %s contradict each other, so the tree can never be used."
              .formatted(equation.feature(), nodes.get(slot.node()).name()));
    }
  }
}
