package org.tandemnlp.unl.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One side of a rule, or the content of a hypernode in it: list nodes in order, and relations. */
public record Side(List<Slot> list, List<Edge> edges) {
  /** What an item is prefixed with. */
  public enum Sign {
    NONE,
    NOT,
    ADD,
    DELETE
  }

  /** A condition on one node. */
  public interface Condition {
    boolean holds(Node node, Match match);
  }

  /** A change to one node. */
  public interface Action {
    void apply(Node node, Match match, Dictionary dictionary);
  }

  /** Conditions that read another node must wait until all nodes are bound. */
  public record Conditions(List<Condition> early, List<Condition> late, boolean boundary) {}

  /**
   * A node of a rule.
   *
   * @param names on the left, all the names of the node; on the right, that of the one node meant,
   *     or those of the nodes to merge
   * @param part the part of a multiword entry that is meant, from 1; 0 for the whole node; or
   *     {@link #CLONE}
   */
  public record Slot(
      Sign sign,
      List<String> names,
      int part,
      Conditions conditions,
      List<Action> actions,
      @Nullable Side inner) {
    /** Stands for a copy of the whole node. */
    public static final int CLONE = -1;

    public String name() {
      return names.get(0);
    }
  }

  /** A relation of a rule. On the right, a label that is an index means that node's {@code rel}. */
  public record Edge(Sign sign, String label, Predicate<String> accepts, List<Slot> slots) {}

  /** The list nodes and the relations' nodes, but not those within hypernodes. */
  public List<Slot> slots() {
    List<Slot> slots = new ArrayList<>(list);
    edges.forEach(edge -> slots.addAll(edge.slots()));
    return slots;
  }

  List<Slot> allSlots() {
    List<Slot> all = new ArrayList<>();
    for (Slot slot : slots()) {
      all.add(slot);
      if (slot.inner() != null) {
        all.addAll(slot.inner().allSlots());
      }
    }
    return all;
  }

  /** Whether it speaks only of nodes and relations that are there, and not of their insides. */
  boolean isPositive() {
    return !addsOrDeletes()
        && slots().stream().noneMatch(slot -> slot.inner() != null || slot.conditions().boundary());
  }

  boolean addsOrDeletes() {
    return list.stream().anyMatch(slot -> slot.sign() != Sign.NONE)
        || edges.stream().anyMatch(edge -> edge.sign() != Sign.NONE);
  }

  /** Two sides of one shape differ only in what they say about each node. */
  String shape() {
    StringBuilder shape = new StringBuilder();
    list.stream()
        .filter(slot -> slot.sign() != Sign.NOT)
        .forEach(slot -> shape.append(shape(slot)));
    for (Edge edge : edges) {
      if (edge.sign() != Sign.NOT) {
        shape.append(edge.sign()).append(edge.label());
        edge.slots().forEach(slot -> shape.append(shape(slot)));
      }
    }
    return shape.toString();
  }

  private static String shape(Slot slot) {
    return "("
        + slot.sign()
        + slot.name()
        + "#"
        + slot.part()
        + (slot.inner() == null ? "" : slot.inner().shape())
        + ")";
  }
}
