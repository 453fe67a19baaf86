package org.tandemnlp.transfer.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.grammar.BadRuleException;
import org.tandemnlp.transfer.internal.grammar.Conventions;
import org.tandemnlp.transfer.internal.grammar.ElementaryTree;
import org.tandemnlp.transfer.internal.grammar.Equation;
import org.tandemnlp.transfer.internal.grammar.Node;

/** The tree grammar of one language. */
final class TreeGrammar {
  private final ResourceFile file;
  private final Map<String, ResourcesParser.NamedTreeContext> declared = new LinkedHashMap<>();
  private final Map<String, List<Node>> trees = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> initialRoots = new HashSet<>();
  private final List<ElementaryTree> starts = new ArrayList<>();
  private final Conventions conventions;

  TreeGrammar(ResourceFile file, ResourcesParser.TreeGrammarContext text, List<String> features) {
    this.file = file;
    conventions =
        new Conventions(
            features, new TreeSet<>(Set.of(Features.LEX)), new TreeSet<>(), new HashMap<>());
    for (ResourcesParser.NamedTreeContext tree : text.namedTree()) {
      if (tree.node().name() != null && !hasFoot(tree.node())) {
        initialRoots.add(Node.category(tree.node().name().getText()));
      }
    }
    text.declaration()
        .forEach(declaration -> file.attempt(declaration, () -> declare(declaration)));
    text.namedTree().forEach(tree -> file.attempt(tree, () -> define(tree)));
    if (starts.isEmpty()) {
      addStart("S", List.of());
    }
  }

  private static boolean hasFoot(ResourcesParser.NodeContext node) {
    return (node.mark() != null && node.mark().getText().equals("*"))
        || node.node().stream().anyMatch(TreeGrammar::hasFoot);
  }

  private void declare(ResourcesParser.DeclarationContext declaration) {
    String kind = declaration.kind.getText();
    for (ResourcesParser.NameContext name : declaration.name()) {
      (kind.equals("head") ? conventions.head() : conventions.shared()).add(name.getText());
    }
    for (ResourcesParser.NodeContext node : declaration.node()) {
      if (node.name() == null || node.mark() != null || !node.node().isEmpty()) {
        throw new BadRuleException(kind + " takes a name and features, as in S [fin=+].");
      }
      List<Equation> equations = Notation.constraints(node.constraint());
      if (kind.equals("start")) {
        addStart(node.name().getText(), equations);
      } else {
        conventions
            .byName()
            .computeIfAbsent(node.name().getText(), n -> new ArrayList<>())
            .addAll(equations);
      }
    }
  }

  private void addStart(String name, List<Equation> equations) {
    Conventions none = new Conventions(conventions.features(), Set.of(), Set.of(), Map.of());
    starts.add(
        new ElementaryTree(List.of(new Node(name, Node.Kind.SUBSTITUTION, -1, equations)), none));
  }

  private void define(ResourcesParser.NamedTreeContext tree) {
    String name = tree.name().getText();
    ResourcesParser.NamedTreeContext earlier = declared.putIfAbsent(name, tree);
    if (earlier != null) {
      throw new BadRuleException(
          "line " + earlier.getStart().getLine() + " already has a tree " + name + ". Rename one.");
    }
    trees.put(name, compile(nodes(tree.node())).nodes());
  }

  /** A tree that a dictionary names or writes out. Null if its fault is reported already. */
  @Nullable List<Node> resolve(ResourcesParser.NodeContext tree) {
    if (tree.getChildCount() > 1 || tree.name() == null) {
      return nodes(tree);
    }
    if (!declared.containsKey(tree.getText())) {
      throw new BadRuleException(
          file.path().getFileName()
              + " has no tree "
              + tree.getText()
              + ". Add it, or correct the name.");
    }
    used.add(tree.getText());
    return trees.get(tree.getText());
  }

  private List<Node> nodes(ResourcesParser.NodeContext root) {
    List<Node> nodes = new ArrayList<>();
    addNodes(root, -1, nodes);
    if (!nodes.get(0).kind().takesAdjunction()) {
      throw new BadRuleException("a root needs children in brackets, or must be the anchor.");
    }
    return nodes;
  }

  private void addNodes(ResourcesParser.NodeContext node, int parent, List<Node> nodes) {
    List<Equation> equations = Notation.constraints(node.constraint());
    if (node.STRING() != null) {
      equations.add(Notation.lemma(Notation.unquote(node.STRING().getText())));
    } else if (node.word() != null) {
      equations.add(Notation.lemma(Notation.word(node.word())));
    }
    String name = node.name() == null ? "" : node.name().getText();
    Node.Kind kind = kind(node, name);
    if (kind != Node.Kind.INNER && !node.node().isEmpty()) {
      throw new BadRuleException(
          node.getStart().getText() + " is a leaf, so it cannot have children.");
    }
    int position = nodes.size();
    nodes.add(new Node(name, kind, parent, equations));
    node.node().forEach(child -> addNodes(child, position, nodes));
  }

  private Node.Kind kind(ResourcesParser.NodeContext node, String name) {
    if (node.mark() != null) {
      return node.mark().ANCHOR() != null
          ? Node.Kind.ANCHOR
          : node.mark().getText().equals("*") ? Node.Kind.FOOT : Node.Kind.SUBSTITUTION;
    }
    if (node.STRING() != null || node.word() != null) {
      return Node.Kind.WORD;
    }
    if (!node.node().isEmpty()) {
      return Node.Kind.INNER;
    }
    return initialRoots.contains(Node.category(name)) ? Node.Kind.SUBSTITUTION : Node.Kind.WORD;
  }

  ElementaryTree compile(List<Node> nodes) {
    return new ElementaryTree(nodes, conventions);
  }

  List<ElementaryTree> starts() {
    return starts;
  }

  int feature(String name) {
    return conventions.features().indexOf(name);
  }

  void reportUnused() {
    declared.forEach(
        (name, tree) -> {
          if (trees.containsKey(name) && !used.contains(name)) {
            file.warn(
                tree, "the tree " + name + " is unreachable: no dictionary pairs it with another.");
          }
        });
  }
}
