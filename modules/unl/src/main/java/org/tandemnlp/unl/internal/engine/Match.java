package org.tandemnlp.unl.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.unl.internal.engine.Side.Edge;
import org.tandemnlp.unl.internal.engine.Side.Sign;
import org.tandemnlp.unl.internal.engine.Side.Slot;

/** A backtracking search for the left side of a rule. After a success it holds what was found. */
public final class Match {

  private static final Node START = boundary("SHEAD");
  private static final Node END = boundary("STAIL");

  /** A relation that was found, and the scope that has it. */
  record Found(Link link, Scope scope) {}

  final List<Slot> slots = new ArrayList<>();
  final List<Node> nodes = new ArrayList<>();
  final List<Found> links = new ArrayList<>();
  Scope scope = new Scope();
  private @Nullable Scope sentence;
  private final long maxWork;
  private long work;

  /** The search finds nothing more once it has made that many comparisons. */
  Match(long maxWork) {
    this.maxWork = maxWork;
  }

  private static Node boundary(String feature) {
    Node node = new Node("", "");
    node.add(Feature.bare(feature));
    return node;
  }

  static boolean isBoundary(Node node) {
    return node == START || node == END;
  }

  void charge(long comparisons) {
    work += comparisons;
  }

  boolean isExhausted() {
    return work > maxWork;
  }

  /** The node with that index, or null. */
  public @Nullable Node get(String name) {
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i).names().contains(name)) {
        return nodes.get(i);
      }
    }
    return null;
  }

  /** Offers each match, topmost and leftmost first, until one is accepted. */
  boolean find(Side side, List<Scope> scopes, BooleanSupplier accept) {
    slots.clear();
    nodes.clear();
    links.clear();
    sentence = scopes.get(0);
    BooleanSupplier done = () -> agrees(0) && accept.getAsBoolean();
    for (int i = 0; i < scopes.size(); i++) {
      scope = scopes.get(i);
      if (side(side, scope, false, done)) {
        return true;
      }
    }
    return false;
  }

  private boolean side(Side side, Scope where, boolean whole, BooleanSupplier then) {
    BooleanSupplier rest = () -> edges(side.edges(), 0, where, then);
    List<Slot> list = side.list();
    if (list.isEmpty()) {
      return rest.getAsBoolean();
    }
    int behind = 0;
    while (behind < list.size() && list.get(behind).sign() == Sign.NOT) {
      behind++;
    }
    for (int r = 0; r < where.runs.size() && !isExhausted(); r++) {
      List<Node> run = where.runs.get(r);
      boolean bounded = where == sentence && r == 0;
      for (int at = bounded ? -1 : 0; at <= (whole ? 0 : run.size()); at++) {
        if (new Walk(list, behind, run, bounded, whole, rest).from(behind, at, at)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The list nodes of a side, laid along one run. A negated node looks at its neighbour. */
  private final class Walk {
    private final List<Slot> list;
    private final int behind;
    private final List<Node> run;
    private final boolean bounded;
    private final boolean whole;
    private final BooleanSupplier then;

    Walk(
        List<Slot> list,
        int behind,
        List<Node> run,
        boolean bounded,
        boolean whole,
        BooleanSupplier then) {
      this.list = list;
      this.behind = behind;
      this.run = run;
      this.bounded = bounded;
      this.whole = whole;
      this.then = then;
    }

    boolean from(int i, int at, int start) {
      if (i == list.size()) {
        return (!whole || at == run.size())
            && list.subList(0, behind).stream().noneMatch(slot -> isAt(slot, start - 1))
            && then.getAsBoolean();
      }
      Slot slot = list.get(i);
      if (slot.sign() == Sign.NOT) {
        return !isAt(slot, at) && from(i + 1, at, start);
      }
      Node node = nodeAt(slot, at);
      return node != null && fits(slot, node) && bind(slot, node, () -> from(i + 1, at + 1, start));
    }

    private boolean isAt(Slot slot, int at) {
      Node node = nodeAt(slot, at);
      return node != null && exists(found -> fits(slot, node) && bind(slot, node, found));
    }

    private @Nullable Node nodeAt(Slot slot, int at) {
      if (at >= 0 && at < run.size()) {
        return run.get(at);
      }
      boolean wanted = bounded && slot.conditions().boundary();
      return wanted && at == -1 ? START : wanted && at == run.size() ? END : null;
    }
  }

  /** The relations come sorted, so that all nodes are bound before a negated one is sought. */
  private boolean edges(List<Edge> edges, int i, Scope where, BooleanSupplier then) {
    if (i == edges.size()) {
      return then.getAsBoolean();
    }
    Edge edge = edges.get(i);
    return edge.sign() == Sign.NOT
        ? !exists(found -> edge(edge, where, found)) && edges(edges, i + 1, where, then)
        : edge(edge, where, () -> edges(edges, i + 1, where, then));
  }

  private boolean edge(Edge edge, Scope where, BooleanSupplier then) {
    work += where.links.size();
    for (int i = 0; i < where.links.size() && !isExhausted(); i++) {
      Link link = where.links.get(i);
      if (link.nodes.size() == edge.slots().size()
          && edge.accepts().test(link.label)
          && (edge.sign() == Sign.NOT || !isTaken(link))) {
        links.add(new Found(link, where));
        if (arguments(edge.slots(), link.nodes, 0, then)) {
          return true;
        }
        links.remove(links.size() - 1);
      }
    }
    return false;
  }

  private boolean isTaken(Link link) {
    for (Found found : links) {
      if (found.link() == link) {
        return true;
      }
    }
    return false;
  }

  private boolean arguments(List<Slot> wanted, List<Node> given, int i, BooleanSupplier then) {
    return i == wanted.size()
        ? then.getAsBoolean()
        : fits(wanted.get(i), given.get(i))
            && bind(wanted.get(i), given.get(i), () -> arguments(wanted, given, i + 1, then));
  }

  boolean fits(Slot slot, Node node) {
    return ++work <= maxWork && holds(slot.conditions().early(), node);
  }

  private boolean holds(List<Side.Condition> conditions, Node node) {
    for (int i = 0; i < conditions.size(); i++) {
      if (!conditions.get(i).holds(node, this)) {
        return false;
      }
    }
    return true;
  }

  private boolean bind(Slot slot, Node node, BooleanSupplier then) {
    Node earlier = get(slot.name());
    if (earlier != null && earlier != node) {
      return false;
    }
    slots.add(slot);
    nodes.add(node);
    if (slot.inner() == null
        ? then.getAsBoolean()
        : node.inner != null && side(slot.inner(), node.inner, true, then)) {
      return true;
    }
    slots.remove(slots.size() - 1);
    nodes.remove(nodes.size() - 1);
    return false;
  }

  /** Runs a search and forgets what it bound. */
  private boolean exists(Predicate<BooleanSupplier> search) {
    int bound = slots.size();
    int taken = links.size();
    boolean found = search.test(() -> agrees(bound));
    slots.subList(bound, slots.size()).clear();
    nodes.subList(bound, nodes.size()).clear();
    links.subList(taken, links.size()).clear();
    return found;
  }

  private boolean agrees(int from) {
    for (int i = from; i < slots.size(); i++) {
      if (!holds(slots.get(i).conditions().late(), nodes.get(i))) {
        return false;
      }
    }
    return true;
  }
}
