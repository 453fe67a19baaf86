package org.tandemnlp.mrl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Element.TokenClass;

/**
 * One way to write an expression of a type. It is never empty, and never a single plain slot: a
 * type that is just another type is a subtype, and leaves no node in a tree.
 */
public final class Production {
  /** What a production stands for. Only the language that made it looks inside. */
  public interface Definition {}

  private final int id;
  private final String type;
  private final List<Element> elements;
  private final boolean unsaid;
  private final List<Slot> slots;
  private final List<String> operators;
  private final String shape;
  private final int listSlot;
  private final @Nullable Definition definition;

  /**
   * Makes a production.
   *
   * @param id its place among the productions of its grammar
   * @param unsaid whether the grammar's author says that no word stands for it
   */
  public Production(int id, String type, List<Element> elements, boolean unsaid) {
    this(id, type, elements, unsaid, operatorsOf(elements), null);
  }

  /** Makes a production that stands for something more than its elements. */
  public Production(
      int id,
      String type,
      List<Element> elements,
      boolean unsaid,
      List<String> operators,
      @Nullable Definition definition) {
    this.id = id;
    this.type = type;
    this.elements = List.copyOf(elements);
    this.unsaid = unsaid;
    this.operators = operators;
    this.definition = definition;
    // A lexicon may bring a hundred thousand productions, and streams would slow every start.
    List<Slot> found = new ArrayList<>(0);
    String[] shapes = new String[elements.size()];
    int list = -1;
    for (int i = 0; i < shapes.length; i++) {
      shapes[i] = shapeOf(elements.get(i));
      if (elements.get(i) instanceof Slot slot) {
        list = list < 0 && slot.list() ? found.size() : list;
        found.add(slot);
      }
    }
    slots = List.copyOf(found);
    shape = shapes.length == 1 ? shapes[0] : String.join(" ", shapes);
    listSlot = list;
  }

  /** The keywords and separators among some elements, other than punctuation. */
  public static List<String> operatorsOf(List<Element> elements) {
    List<String> operators = new ArrayList<>(1);
    for (Element element : elements) {
      if (element instanceof Slot slot) {
        operators.addAll(slot.separator());
      } else if (element instanceof Keyword keyword) {
        operators.add(keyword.text());
      }
    }
    operators.removeIf(text -> text.length() == 1 && "()[]{},;".contains(text));
    return List.copyOf(operators);
  }

  private static String shapeOf(Element element) {
    if (element instanceof Slot slot) {
      return slot.list() ? "·" + String.join("", slot.separator()) + "…" : "·";
    }
    return element instanceof Keyword keyword ? keyword.text() : "<literal>";
  }

  public int id() {
    return id;
  }

  public String type() {
    return type;
  }

  public List<Element> elements() {
    return elements;
  }

  public boolean unsaid() {
    return unsaid;
  }

  public List<Slot> slots() {
    return slots;
  }

  /** Its keywords, other than brackets, commas and semicolons. */
  public List<String> operators() {
    return operators;
  }

  /** How it is written, with no types. Productions of one shape print alike. */
  public String shape() {
    return shape;
  }

  /** What it stands for, if its language made it with a definition. */
  public Definition definition() {
    return Objects.requireNonNull(definition);
  }

  public boolean isLiteral() {
    return elements.get(0) instanceof TokenClass;
  }

  /** The index of its list among its slots, or -1. */
  public int listSlot() {
    return listSlot;
  }

  /** The slot that holds a child, in a node with the given number of children. */
  public int slotOf(int child, int children) {
    if (listSlot < 0 || child <= listSlot) {
      return child;
    }
    return Math.max(listSlot, child - (children - slots.size()));
  }

  @Override
  public String toString() {
    return type + " -> " + shape;
  }
}
