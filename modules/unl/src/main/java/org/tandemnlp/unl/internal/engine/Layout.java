package org.tandemnlp.unl.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves nodes for a rule that matched in one scope. A word that has been placed beside its head
 * belongs to the head's phrase and moves with it, so the order in which different heads are
 * linearised does not matter.
 */
final class Layout {
  /** Where matched list nodes were. */
  record Gap(List<Node> run, int at) {}

  private final Scope sentence;
  private final Scope scope;

  Layout(Scope sentence, Scope scope) {
    this.sentence = sentence;
    this.scope = scope;
  }

  /** Takes neighbours out of the list, each into a run of its own. */
  Gap cut(List<Node> nodes) {
    List<Node> run = scope.runOf(nodes.get(0));
    Gap gap = new Gap(run, run.indexOf(nodes.get(0)));
    for (Node node : nodes) {
      run.remove(node);
      scope.addRun(List.of(node));
    }
    return gap;
  }

  /** A new word joins the phrase of the next matched word, or else of the last. */
  void fill(Gap gap, List<Node> list, List<Node> matched, List<Node> listed) {
    List<Node> filling = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      Node node = list.get(i);
      Node neighbour =
          Stream.concat(list.subList(i, list.size()).stream(), list.stream())
              .filter(listed::contains)
              .findFirst()
              .orElse(list.get(0));
      if (!listed.contains(node) && node.governor == null && !neighbour.isWithin(node)) {
        node.governor = neighbour;
      }
      boolean alone = listed.contains(node) || !matched.contains(node) || node.home == null;
      for (Node word : alone ? List.of(node) : home(node).phrase(node)) {
        if (!filling.contains(word) && (word == node || !list.contains(word))) {
          filling.add(word);
        }
      }
    }
    int at =
        gap.at()
            - (int)
                gap.run().subList(0, Math.min(gap.at(), gap.run().size())).stream()
                    .filter(filling::contains)
                    .count();
    filling.forEach(Scope::detach);
    scope.insert(gap.run(), Math.min(at, gap.run().size()), filling);
  }

  /** Lays the other nodes, with their phrases, around the phrase of the head. */
  void attach(@Nullable Node wanted, List<Node> list, List<Node> matched) {
    Node head =
        wanted != null && list.contains(wanted)
            ? wanted
            : list.stream().filter(matched::contains).findFirst().orElse(list.get(0));
    int middle = list.indexOf(head);
    for (int i = middle - 1; i >= 0; i--) {
      attach(head, list.get(i), true);
    }
    for (int i = middle + 1; i < list.size(); i++) {
      attach(head, list.get(i), false);
    }
  }

  private void attach(Node head, Node node, boolean before) {
    List<Node> words = takePhrase(node, head);
    Scope home = home(head);
    List<Node> run = home.runOf(head);
    List<Node> phrase = home.phrase(head);
    home.insert(run, run.indexOf(phrase.get(0)) + (before ? 0 : phrase.size()), words);
  }

  /** A node that several relations share is said once for each. */
  private static List<Node> takePhrase(Node node, Node head) {
    List<Node> phrase = home(node).phrase(node);
    if (node.governor == null && !phrase.contains(head) && !head.isWithin(node)) {
      phrase.forEach(Scope::detach);
      node.governor = head;
      return phrase;
    }
    List<Node> copies = new ArrayList<>();
    for (Node word : phrase.contains(head) ? List.of(node) : phrase) {
      Node copy = word.copy();
      copy.governor = head;
      copies.add(copy);
    }
    return copies;
  }

  void insertAfter(@Nullable Node neighbour, Node node) {
    if (neighbour != null && neighbour.home != null) {
      Scope.detach(node);
      List<Node> run = home(neighbour).runOf(neighbour);
      home(neighbour).insert(run, run.indexOf(neighbour) + 1, List.of(node));
      node.governor = neighbour;
    }
  }

  /**
   * Fills a hypernode, which takes its head's place. Its nodes bring their dependents along, except
   * that a syntactic hypernode takes over those of its head, as a phrase does.
   */
  void enclose(Node hypernode, List<Node> list, List<Link> links) {
    Scope inner = Objects.requireNonNull(hypernode.inner);
    List<Node> members = new ArrayList<>(list);
    links.forEach(link -> members.addAll(link.nodes));
    Node head = members.get(0);
    Scope.detach(hypernode);
    if (head.home == scope) {
      List<Node> run = scope.runOf(head);
      scope.insert(run, run.indexOf(head), List.of(hypernode));
      hypernode.governor = head.governor;
    } else {
      scope.addRun(List.of(hypernode));
    }
    hypernode.inherit(head);
    boolean projects = !links.isEmpty() && !Link.isSemantic(links.get(0).label);
    for (Link link : scope.links) {
      for (int i = projects ? 0 : 1; i < link.nodes.size(); i++) {
        if (link.nodes.get(i) == head && (projects || !members.contains(link.nodes.get(0)))) {
          link.nodes.set(i, hypernode);
        }
      }
    }
    List<Node> run = new ArrayList<>();
    list.forEach(node -> run.addAll(take(node, hypernode)));
    inner.addRun(run);
    inner.setHead(head);
    inner.links.addAll(links);
    for (int i = 0; i < members.size(); i++) {
      Node member = members.get(i);
      inner.addRun(take(member, hypernode));
      for (Link link : List.copyOf(scope.links)) {
        if (link.nodes.get(0) == member && !link.nodes.contains(hypernode)) {
          scope.links.remove(link);
          inner.links.add(link);
          members.addAll(link.nodes);
        }
      }
    }
  }

  /** A node's phrase, taken out of this scope; nothing if it is elsewhere already. */
  private List<Node> take(Node node, Node hypernode) {
    if (node.home != scope) {
      return List.of();
    }
    List<Node> phrase = scope.phrase(node);
    phrase.remove(hypernode);
    phrase.forEach(Scope::detach);
    node.governor = null;
    return phrase;
  }

  /** The successor, if there is one, takes over the node's relations and its place in a phrase. */
  void delete(Node node, @Nullable Node successor) {
    Node heir = successor == null || successor.home == null ? null : successor;
    sentence.redirect(node, heir);
    if (heir != null
        && heir.governor == null
        && node.governor != null
        && !node.governor.isWithin(heir)) {
      heir.governor = node.governor;
    }
    Scope.detach(node);
  }

  boolean isLoose(Node node) {
    return home(node).runOf(node).size() == 1
        && sentence.all().stream()
            .flatMap(each -> each.links.stream())
            .noneMatch(link -> link.nodes.contains(node));
  }

  private static Scope home(Node node) {
    return Objects.requireNonNull(node.home);
  }
}
