package org.tandemnlp.unl.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.unl.internal.engine.Side.Edge;
import org.tandemnlp.unl.internal.engine.Side.Sign;
import org.tandemnlp.unl.internal.engine.Side.Slot;

/**
 * Spares a derivation from seeking every rule everywhere at every step. A rule is sought only while
 * something fits its first item. And one that asks only for what is present, and that did not
 * match, can match again only where something has changed.
 */
final class Changes {
  /** Items that some node or relation must fit, and how much of the two logs is ruled out. */
  private static final class Watch {
    final List<Slot> list;
    final List<Edge> edges;
    int nodesSeen;
    int linksSeen;

    Watch(List<Slot> list, List<Edge> edges) {
      this.list = list;
      this.edges = edges;
    }

    static Watch onFirstItem(Side left) {
      List<Slot> slot =
          left.list().stream()
              .filter(s -> s.sign() != Sign.NOT && !s.conditions().boundary())
              .limit(1)
              .toList();
      return new Watch(
          slot,
          left.edges().stream()
              .filter(e -> e.sign() != Sign.NOT && slot.isEmpty())
              .limit(1)
              .toList());
    }

    static Watch onAllItems(Side left) {
      return left.isPositive()
          ? new Watch(left.list(), left.edges())
          : new Watch(List.of(), List.of());
    }
  }

  private final List<Watch> firstItems;
  private final List<Watch> allItems;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  Changes(List<Rule> rules) {
    firstItems = rules.stream().map(rule -> Watch.onFirstItem(rule.left())).toList();
    allItems = rules.stream().map(rule -> Watch.onAllItems(rule.left())).toList();
  }

  /** Logs the nodes whose content, scope or left neighbour is new, and the relations of those. */
  void note(List<Scope> scopes) {
    int before = nodes.size();
    for (Scope scope : scopes) {
      for (List<Node> run : scope.runs) {
        Node previous = null;
        for (Node node : run) {
          long state = 31 * (31 * node.content() + Objects.hashCode(previous)) + scope.hashCode();
          node.before = previous;
          if (state != node.notedState || node.notedBy != this) {
            node.notedState = state;
            node.notedBy = this;
            node.notedAt = nodes.size();
            nodes.add(node);
          }
          node.after = null;
          if (previous != null) {
            previous.after = node;
          }
          previous = node;
        }
      }
    }
    for (Scope scope : scopes) {
      for (Link link : scope.links) {
        long state = 31L * (31L * hashCode() + scope.hashCode()) + link.nodes.hashCode();
        boolean changed = state != link.notedState;
        for (int i = 0; i < link.nodes.size(); i++) {
          changed |= link.nodes.get(i).notedAt >= before;
        }
        if (changed) {
          link.notedState = state;
          links.add(link);
        }
      }
    }
  }

  /** False only if the rule cannot match. */
  boolean mayMatch(int rule, Match match) {
    return findsFit(firstItems.get(rule), match) && findsFit(allItems.get(rule), match);
  }

  private boolean findsFit(Watch watch, Match match) {
    for (; !watch.list.isEmpty() && watch.nodesSeen < nodes.size(); watch.nodesSeen++) {
      for (int at = 0; at < watch.list.size(); at++) {
        if (fits(watch.list, at, nodes.get(watch.nodesSeen), match)) {
          return true;
        }
      }
    }
    for (; !watch.edges.isEmpty() && watch.linksSeen < links.size(); watch.linksSeen++) {
      for (Edge edge : watch.edges) {
        if (fits(edge, links.get(watch.linksSeen), match)) {
          return true;
        }
      }
    }
    return watch.list.isEmpty() && watch.edges.isEmpty();
  }

  /** Whether the node and its two neighbours fit the list, with the node at that place. */
  private static boolean fits(List<Slot> list, int at, Node node, Match match) {
    return fits(list.get(at), node, match)
        && (at == 0 || fits(list.get(at - 1), node.before, match))
        && (at == list.size() - 1 || fits(list.get(at + 1), node.after, match));
  }

  private static boolean fits(Edge edge, Link link, Match match) {
    boolean fits = link.nodes.size() == edge.slots().size() && edge.accepts().test(link.label);
    for (int i = 0; fits && i < link.nodes.size(); i++) {
      fits = fits(edge.slots().get(i), link.nodes.get(i), match);
    }
    return fits;
  }

  private static boolean fits(Slot slot, @Nullable Node node, Match match) {
    return node != null && (slot.inner() == null || node.inner != null) && match.fits(slot, node);
  }

  /** The rule does not match as things stand. */
  void failed(int rule) {
    allItems.get(rule).nodesSeen = nodes.size();
    allItems.get(rule).linksSeen = links.size();
  }
}
