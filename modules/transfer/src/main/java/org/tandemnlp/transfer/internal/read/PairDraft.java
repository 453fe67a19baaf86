package org.tandemnlp.transfer.internal.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.transfer.internal.feature.Value;
import org.tandemnlp.transfer.internal.grammar.BadRuleException;
import org.tandemnlp.transfer.internal.grammar.ElementaryTree;
import org.tandemnlp.transfer.internal.grammar.Equation;
import org.tandemnlp.transfer.internal.grammar.Node;
import org.tandemnlp.transfer.internal.grammar.TreePair;

/** Two trees with their links, before a dictionary entry has added its own restrictions. */
final class PairDraft {
  private final TreeGrammar sources;
  private final TreeGrammar targets;
  private final List<Node> source;
  private final List<Node> target;
  private final Map<Integer, Integer> links = new TreeMap<>();
  private final List<TreePair.Carry> carries = new ArrayList<>();
  private final TreePair plain;

  PairDraft(
      TreeGrammar sources,
      TreeGrammar targets,
      List<Node> source,
      List<Node> target,
      List<ResourcesParser.LinkContext> written,
      double weight) {
    this.sources = sources;
    this.targets = targets;
    this.source = new ArrayList<>(source);
    this.target = new ArrayList<>(target);
    Set<Integer> broken = new HashSet<>();
    written.forEach(link -> read(link, broken));
    linkNamesakes(broken);
    plain = compile(this.source, this.target, weight);
    check();
  }

  private void read(ResourcesParser.LinkContext link, Set<Integer> broken) {
    int from = Node.find(source, Notation.address(link.address(0)));
    int to = Node.find(target, Notation.address(link.address(1)));
    if (link.negated != null && link.constraint().isEmpty()) {
      broken.add(from);
      return;
    }
    for (Equation equation : Notation.constraints(link.constraint())) {
      Equation onSource = equation;
      if (equation.term() instanceof Equation.Constant constant) {
        if (constant.value().isAny()) {
          carries.add(new TreePair.Carry(from, to, sources.feature(equation.feature())));
          target.set(to, target.get(to).with(List.of(Equation.top(equation.feature(), Value.ANY))));
          onSource = Equation.top(equation.feature(), Value.ANY);
        } else if (link.negated != null) {
          Equation.Term opposite = new Equation.Constant(constant.value().complement());
          onSource = new Equation(equation.bottom(), equation.feature(), opposite);
        }
      }
      source.set(from, source.get(from).with(List.of(onSource)));
    }
    if (takeTheSame(from, to)) {
      if (links.containsKey(from) || links.containsValue(to)) {
        throw new BadRuleException(
            "bad link " + link.getText() + ": one of its nodes is linked already.");
      }
      links.put(from, to);
    } else if (link.constraint().isEmpty() && source.get(from).kind() != target.get(to).kind()) {
      throw new BadRuleException(
          "bad link %s: it joins a node of the kind %s to one of the kind %s."
              .formatted(
                  link.getText(),
                  Choices.spell(source.get(from).kind()),
                  Choices.spell(target.get(to).kind())));
    }
  }

  private boolean takeTheSame(int from, int to) {
    Node.Kind one = source.get(from).kind();
    Node.Kind other = target.get(to).kind();
    return (one.takesAdjunction() && other.takesAdjunction())
        || (one == Node.Kind.SUBSTITUTION && other == Node.Kind.SUBSTITUTION);
  }

  /** Namesakes are linked in order, where no written link has taken either. */
  private void linkNamesakes(Set<Integer> broken) {
    Set<Integer> taken = new HashSet<>(links.values());
    for (int from = 0; from < source.size(); from++) {
      for (int to = 0; to < target.size() && !links.containsKey(from); to++) {
        if (source.get(from).name().equals(target.get(to).name())
            && takeTheSame(from, to)
            && taken.add(to)) {
          links.put(from, to);
        }
      }
    }
    links.keySet().removeAll(broken);
  }

  private void check() {
    if (plain.source().anchor() == ElementaryTree.NONE) {
      throw new BadRuleException("the source tree has no anchor. Mark one leaf with ◇ or <>.");
    }
    if (plain.source().isAuxiliary() != plain.target().isAuxiliary()) {
      throw new BadRuleException("only one of the trees has a foot. Give both one, or neither.");
    }
    requireLinked(source, links.keySet(), "source");
    requireLinked(target, links.values(), "target");
  }

  private static void requireLinked(List<Node> tree, Collection<Integer> linked, String side) {
    for (int node = 0; node < tree.size(); node++) {
      if (tree.get(node).kind() == Node.Kind.SUBSTITUTION && !linked.contains(node)) {
        throw new BadRuleException(
            "the substitution node %s ($%d) of the %s tree has no link. Link it to one of the other tree."
                .formatted(tree.get(node).name(), node, side));
      }
    }
  }

  private TreePair compile(List<Node> from, List<Node> to, double weight) {
    Map<Integer, TreePair.Site> sites = new TreeMap<>();
    links.forEach(
        (one, other) -> {
          Node node = from.get(one);
          String fit =
              TreePair.fit(
                  node.kind().takesAdjunction(), node.category(), to.get(other).category());
          sites.put(one, new TreePair.Site(other, fit));
        });
    return new TreePair(sources.compile(from), targets.compile(to), sites, carries, weight);
  }

  TreePair plain() {
    return plain;
  }

  TreePair restricted(List<ResourcesParser.ConditionContext> conditions) {
    if (conditions.isEmpty()) {
      return plain;
    }
    List<Node> from = new ArrayList<>(source);
    List<Node> to = new ArrayList<>(target);
    for (ResourcesParser.ConditionContext condition : conditions) {
      List<Node> tree = condition.onTarget == null ? from : to;
      int node = Node.find(tree, Notation.address(condition.address()));
      List<Equation> equations =
          condition.word() == null
              ? Notation.constraints(condition.constraint())
              : List.of(Notation.lemma(Notation.word(condition.word())));
      tree.set(node, tree.get(node).with(equations));
    }
    return compile(from, to, plain.weight());
  }
}
