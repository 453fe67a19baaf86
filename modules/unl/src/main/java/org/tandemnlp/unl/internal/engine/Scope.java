package org.tandemnlp.unl.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The network, tree and list of a sentence or a hypernode, held together so that rules of all types
 * can interleave. Every node is in exactly one run, which is a stretch of the list. A node that has
 * no place yet is a run of its own.
 */
public final class Scope {
  final List<List<Node>> runs = new ArrayList<>();
  final List<Link> links = new ArrayList<>();
  private @Nullable Node head;

  public List<Link> links() {
    return links;
  }

  public List<List<Node>> runs() {
    return runs;
  }

  public List<Node> nodes() {
    List<Node> nodes = new ArrayList<>();
    runs.forEach(nodes::addAll);
    return nodes;
  }

  /** The first node that was added, or the first of the list if that one is gone. */
  public @Nullable Node head() {
    return head != null && head.home == this ? head : nodes().stream().findFirst().orElse(null);
  }

  public void addRun(List<Node> nodes) {
    List<Node> run = new ArrayList<>();
    runs.add(run);
    insert(run, 0, nodes);
  }

  void setHead(Node node) {
    head = node;
  }

  void insert(List<Node> run, int at, List<Node> nodes) {
    for (Node node : nodes) {
      node.home = this;
      head = head == null ? node : head;
    }
    run.addAll(at, nodes);
  }

  List<Node> runOf(Node node) {
    for (List<Node> run : runs) {
      if (run.contains(node)) {
        return run;
      }
    }
    throw new IllegalStateException("The node is not in its scope.");
  }

  /** The stretch from the first to the last word that the node governs. */
  List<Node> phrase(Node node) {
    List<Node> run = runOf(node);
    Set<Node> outside = new HashSet<>();
    int from = 0;
    int to = run.size();
    while (!governs(node, run.get(from), outside)) {
      from++;
    }
    while (!governs(node, run.get(to - 1), outside)) {
      to--;
    }
    return new ArrayList<>(run.subList(from, to));
  }

  /** Notes the words that it passes, so that a long chain of phrases is climbed only once. */
  private static boolean governs(Node head, Node word, Set<Node> outside) {
    List<Node> passed = new ArrayList<>();
    for (Node node = word; node != null && !outside.contains(node); node = node.governor) {
      if (node == head) {
        return true;
      }
      passed.add(node);
    }
    outside.addAll(passed);
    return false;
  }

  /** Takes a node out of whichever scope has it. Its run stays, even if empty, until tidied. */
  static void detach(Node node) {
    if (node.home != null) {
      node.home.runOf(node).remove(node);
      node.home = null;
    }
  }

  /** This scope and those within it, the topmost first. */
  public List<Scope> all() {
    List<Scope> all = new ArrayList<>();
    all.add(this);
    for (int i = 0; i < all.size(); i++) {
      for (List<Node> run : all.get(i).runs) {
        for (Node node : run) {
          if (node.inner != null) {
            all.add(node.inner);
          }
        }
      }
    }
    return all;
  }

  /** Makes all that refers to one node refer to another; with no other, its relations go. */
  void redirect(Node from, @Nullable Node to) {
    for (Scope scope : all()) {
      if (to == null) {
        scope.links.removeIf(link -> link.nodes.contains(from));
      } else {
        scope.links.forEach(link -> Collections.replaceAll(link.nodes, from, to));
        scope.head = scope.head == from ? to : scope.head;
      }
      for (Node node : scope.nodes()) {
        if (node.governor == from) {
          node.governor = to == null || to.isWithin(node) ? from.governor : to;
        }
      }
    }
  }

  /**
   * Replaces a hypernode, at any depth, by its content. The head takes over its relations and its
   * UNL attributes.
   *
   * @param whole whether all its runs take its place in the list, or only that of the head
   */
  public void open(Node hypernode, boolean whole) {
    Scope outer = hypernode.home;
    Scope inner = hypernode.inner;
    if (outer == null || inner == null) {
      return;
    }
    Node first = inner.head();
    List<Node> run = outer.runOf(hypernode);
    for (List<Node> part : inner.runs) {
      if (whole || part.contains(first)) {
        outer.insert(run, run.indexOf(hypernode), part);
      } else {
        outer.addRun(part);
      }
    }
    outer.links.addAll(inner.links);
    detach(hypernode);
    redirect(hypernode, first);
    if (first != null) {
      first.governor = hypernode.governor;
      hypernode.values(Feature.ATTRIBUTE).forEach(name -> first.add(Feature.bare(name)));
    }
  }

  public Scope copy() {
    IdentityHashMap<Node, Node> copies = new IdentityHashMap<>();
    Scope copy = copyNodes(copies);
    copyLinks(copy, copies);
    return copy;
  }

  private Scope copyNodes(IdentityHashMap<Node, Node> copies) {
    Scope copy = new Scope();
    for (List<Node> run : runs) {
      List<Node> twins = new ArrayList<>();
      for (Node node : run) {
        Node twin = node.bareCopy();
        twin.inner = node.inner == null ? null : node.inner.copyNodes(copies);
        copies.put(node, twin);
        twins.add(twin);
      }
      copy.addRun(twins);
    }
    copy.head = copies.get(head);
    return copy;
  }

  private void copyLinks(Scope copy, IdentityHashMap<Node, Node> copies) {
    for (Link link : links) {
      copy.links.add(
          new Link(
              link.label,
              link.nodes.stream().map(node -> copies.getOrDefault(node, node)).toList()));
    }
    for (Node node : nodes()) {
      Node twin = copies.getOrDefault(node, node);
      twin.governor = copies.get(node.governor);
      if (node.inner != null && twin.inner != null) {
        node.inner.copyLinks(twin.inner, copies);
      }
    }
  }

  /** The relations, then the runs that say something more. */
  @Override
  public String toString() {
    List<String> items = new ArrayList<>();
    links.forEach(link -> items.add(link.toString()));
    for (List<Node> run : runs) {
      if (run.size() != 1 || links.stream().noneMatch(link -> link.nodes.contains(run.get(0)))) {
        items.add(run.stream().map(node -> "(" + node.name() + ")").collect(Collectors.joining()));
      }
    }
    return String.join(" ", items);
  }
}
