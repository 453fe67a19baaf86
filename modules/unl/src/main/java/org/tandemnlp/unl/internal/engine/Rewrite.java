package org.tandemnlp.unl.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.unl.internal.engine.Side.Edge;
import org.tandemnlp.unl.internal.engine.Side.Sign;
import org.tandemnlp.unl.internal.engine.Side.Slot;

/** One application of a rule to a match. */
final class Rewrite {
  private final Rule rule;
  private final Match match;
  private final Scope sentence;
  private final Scope scope;
  private final Layout layout;
  private final IdentityHashMap<Slot, Node> nodes = new IdentityHashMap<>();
  private final Map<String, Node> created = new HashMap<>();
  private final Map<Node, Node> mergedInto = new LinkedHashMap<>();

  Rewrite(Rule rule, Match match, Scope sentence) {
    this.rule = rule;
    this.match = match;
    this.sentence = sentence;
    this.scope = match.scope;
    this.layout = new Layout(sentence, scope);
  }

  void apply(Dictionary dictionary) {
    resolve(rule.right());
    for (Slot slot : rule.right().allSlots()) {
      slot.actions().forEach(action -> action.apply(node(slot), match, dictionary));
    }
    if (rule.inPlace()) {
      return;
    }
    if (rule.right().addsOrDeletes()) {
      amend();
    } else {
      replace();
    }
    sentence.all().forEach(each -> each.runs.removeIf(List::isEmpty));
  }

  /**
   * Finds the node that each slot of the right side means: bound, cloned, merged, a part or new.
   */
  private void resolve(Side side) {
    Set<String> listed = new HashSet<>();
    List<Slot> slots = side.slots();
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      Node bound = match.get(slot.name());
      boolean repeated = i < side.list().size() && !listed.add(slot.names() + "#" + slot.part());
      Node node;
      if (bound == null) {
        node = created.computeIfAbsent(slot.name(), name -> new Node("", ""));
        node = slot.inner() != null ? Node.hypernode() : repeated ? node.copy() : node;
      } else if (Match.isBoundary(bound) || slot.part() == Slot.CLONE) {
        node = bound.copy();
      } else if (slot.part() > 0) {
        node = part(bound, slot.part());
      } else if (slot.inner() != null && !rule.inPlace()) {
        node = Node.hypernode();
        bound.features.forEach(node::add);
        mergedInto.put(bound, node);
      } else {
        node = slot.names().size() > 1 ? merge(slot.names()) : repeated ? bound.copy() : bound;
      }
      nodes.put(slot, node);
      if (slot.inner() != null) {
        resolve(slot.inner());
      }
    }
  }

  private Node part(Node whole, int number) {
    if (number > whole.parts.size()) {
      throw new InputException(
          rule.place()
              + ": `"
              + whole.text
              + "` has no part "
              + number
              + ". Test for the part on the left side.");
    }
    Node part = whole.parts.get(number - 1).copy();
    if (number == 1) {
      part.uw = whole.uw;
      whole.features.stream()
          .filter(feature -> feature.name().equals(Feature.ATTRIBUTE) || !part.has(feature.name()))
          .forEach(part::add);
      mergedInto.put(whole, part);
    }
    return part;
  }

  private Node merge(List<String> names) {
    Node merged = new Node("", "");
    for (String name : names) {
      Node piece = Objects.requireNonNull(match.get(name));
      merged.text += piece.text;
      merged.headword += piece.headword;
      merged.uw += piece.uw;
      piece.features.forEach(merged::add);
      mergedInto.put(piece, merged);
    }
    return merged;
  }

  /** A rule with + or - keeps all that it matched, except what it deletes. */
  private void amend() {
    List<Node> listed = listed();
    Node after = listed.isEmpty() ? null : listed.get(listed.size() - 1);
    for (Slot slot : rule.right().list()) {
      Node node = node(slot);
      if (slot.sign() == Sign.DELETE) {
        continue;
      }
      if (node.home == null && !isBoundary(slot)) {
        layout.insertAfter(after, build(slot));
      }
      after = node.home == null ? after : node;
    }
    for (Edge edge : rule.right().edges()) {
      if (edge.sign() == Sign.DELETE) {
        delete(edge);
      } else {
        add(scope, link(edge), scope.links.size());
      }
    }
    for (Slot slot : rule.right().list()) {
      if (slot.sign() == Sign.DELETE) {
        layout.delete(node(slot), null);
      }
    }
  }

  private void delete(Edge edge) {
    for (Match.Found found : match.links) {
      Link link = found.link();
      boolean same = link.label.equals(edge.label());
      for (int i = 0; same && i < edge.slots().size(); i++) {
        Node meant = match.get(edge.slots().get(i).name());
        same = meant == null || (i < link.nodes.size() && meant == link.nodes.get(i));
      }
      if (same && found.scope().links.remove(link)) {
        return;
      }
    }
  }

  private void replace() {
    List<Node> listed = listed();
    Node head = match.links.isEmpty() ? null : match.links.get(0).link().nodes.get(0);
    int position = match.links.isEmpty() ? -1 : scope.links.indexOf(match.links.get(0).link());
    Layout.Gap gap = listed.isEmpty() ? null : layout.cut(listed);
    Set<Node> kept = new HashSet<>(nodes.values());
    // A hypernode that the right side names, without describing it, keeps its content.
    Set<Scope> intact = new HashSet<>();
    kept.stream()
        .map(Node::inner)
        .filter(Objects::nonNull)
        .forEach(inner -> intact.addAll(inner.all()));
    match.links.stream()
        .filter(found -> !intact.contains(found.scope()))
        .forEach(found -> found.scope().links.remove(found.link()));
    for (int i = 0; i < match.slots.size(); i++) {
      Node node = match.nodes.get(i);
      if (match.slots.get(i).inner() != null
          && node.inner != null
          && !intact.contains(node.inner)) {
        Node inside = node.inner.head();
        Node successor = mergedInto.remove(node);
        if (successor != null) {
          scope.addRun(List.of(successor));
          sentence.redirect(node, successor);
        }
        head = head == node ? inside : head;
        sentence.open(node, false);
      }
    }
    List<Node> list = new ArrayList<>();
    for (Slot slot : rule.right().list()) {
      if (!isBoundary(slot)) {
        list.add(build(slot));
      }
    }
    List<Link> links = rule.right().edges().stream().map(this::link).toList();
    if (gap != null) {
      layout.fill(gap, list, match.nodes, innerListed(rule.left()));
    } else if (!list.isEmpty()) {
      layout.attach(head, list, match.nodes);
    }
    for (Link link : links) {
      add(
          scope,
          link,
          position < 0 ? scope.links.size() : Math.min(position++, scope.links.size()));
    }
    dropOmitted(kept, intact, list);
  }

  /** List nodes that the right side omits are deleted, and so are nodes that it leaves unlinked. */
  private void dropOmitted(Set<Node> kept, Set<Scope> intact, List<Node> list) {
    mergedInto.forEach(layout::delete);
    List<Node> listed = innerListed(rule.left());
    Node successor =
        list.isEmpty() || list.stream().anyMatch(match.nodes::contains) ? null : list.get(0);
    for (Node node : match.nodes) {
      if (node.home == null || kept.contains(node) || intact.contains(node.home)) {
        continue;
      }
      if (listed.contains(node)) {
        layout.delete(node, successor);
      } else if (!kept.isEmpty() && layout.isLoose(node)) {
        layout.delete(node, null);
      }
    }
  }

  private List<Node> listed() {
    return bound(rule.left().list());
  }

  /** The nodes that the left side matched as list nodes, at any depth. */
  private List<Node> innerListed(Side side) {
    List<Node> found = bound(side.list());
    side.slots().stream()
        .map(Slot::inner)
        .filter(Objects::nonNull)
        .forEach(inner -> found.addAll(innerListed(inner)));
    return found;
  }

  private List<Node> bound(List<Slot> slots) {
    List<Node> found = new ArrayList<>();
    for (Slot slot : slots) {
      Node node = match.get(slot.name());
      if (slot.sign() != Sign.NOT && node != null && !Match.isBoundary(node)) {
        found.add(node);
      }
    }
    return found;
  }

  private Link link(Edge edge) {
    String label = edge.label();
    if (label.startsWith("%")) {
      Node carrier = Objects.requireNonNull(match.get(label));
      List<String> values = carrier.values("rel");
      if (values.isEmpty()) {
        throw new InputException(
            rule.place()
                + ": `"
                + carrier.text
                + "` has no feature rel to name the relation. Test for it on the left side.");
      }
      label = values.get(0);
    }
    return new Link(label, edge.slots().stream().map(this::build).toList());
  }

  /** Gives a new node a run of its own, and a hypernode its content. */
  private Node build(Slot slot) {
    Node node = node(slot);
    if (slot.inner() != null) {
      List<Node> list = slot.inner().list().stream().map(this::build).toList();
      List<Link> links = slot.inner().edges().stream().map(this::link).toList();
      layout.enclose(node, list, links);
    } else if (node.home == null) {
      scope.addRun(List.of(node));
    }
    return node;
  }

  private static void add(Scope scope, Link link, int position) {
    if (scope.links.stream()
        .noneMatch(other -> other.label.equals(link.label) && other.nodes.equals(link.nodes))) {
      scope.links.add(position, link);
    }
  }

  private boolean isBoundary(Slot slot) {
    Node bound = match.get(slot.name());
    return bound != null && Match.isBoundary(bound);
  }

  private Node node(Slot slot) {
    return Objects.requireNonNull(nodes.get(slot));
  }
}
