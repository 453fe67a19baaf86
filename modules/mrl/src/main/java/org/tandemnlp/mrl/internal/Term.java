package org.tandemnlp.mrl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An expression of a formal language as a tree, or a fragment of one with holes in it. */
public sealed interface Term {
  String type();

  default List<Term> children() {
    return List.of();
  }

  /** A production with its arguments, in the order in which they are written. */
  record Node(Production production, List<Term> children) implements Term {
    public Node {
      children = List.copyOf(children);
    }

    @Override
    public String type() {
      return production.type();
    }

    /** The slot that holds one of the children. */
    public Element.Slot slot(int child) {
      return production.slots().get(production.slotOf(child, children.size()));
    }
  }

  /** A token of a class, as it is written: a quoted string keeps its quotes. */
  record Literal(Production production, String text) implements Term {
    @Override
    public String type() {
      return production.type();
    }
  }

  /** The place of a rule's argument. It is written {@code <1:Type>}, counting from one. */
  record Hole(int index, String type) implements Term {
    @Override
    public String toString() {
      return "<" + (index + 1) + ":" + type + ">";
    }
  }

  /** This term and all that are in it, parents first. */
  default List<Term> nodes() {
    List<Term> nodes = new ArrayList<>();
    collect(this, nodes);
    return nodes;
  }

  private static void collect(Term term, List<Term> nodes) {
    nodes.add(term);
    term.children().forEach(child -> collect(child, nodes));
  }

  /** This term with something in each hole. */
  default Term fill(Function<Hole, Term> argument) {
    if (this instanceof Hole hole) {
      return argument.apply(hole);
    }
    if (this instanceof Node node && !node.children().isEmpty()) {
      Term[] children = new Term[node.children().size()];
      for (int i = 0; i < children.length; i++) {
        children[i] = node.children().get(i).fill(argument);
      }
      return new Node(node.production(), List.of(children));
    }
    return this;
  }
}
