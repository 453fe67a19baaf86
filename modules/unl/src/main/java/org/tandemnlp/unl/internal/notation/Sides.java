package org.tandemnlp.unl.internal.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.unl.internal.antlr.UnlRulesLexer;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.ContentContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.ElementContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.IndexContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.PieceContext;
import org.tandemnlp.unl.internal.antlr.UnlRulesParser.UnitContext;
import org.tandemnlp.unl.internal.engine.Link;
import org.tandemnlp.unl.internal.engine.Side;
import org.tandemnlp.unl.internal.engine.Side.Action;
import org.tandemnlp.unl.internal.engine.Side.Condition;
import org.tandemnlp.unl.internal.engine.Side.Conditions;
import org.tandemnlp.unl.internal.engine.Side.Edge;
import org.tandemnlp.unl.internal.engine.Side.Sign;
import org.tandemnlp.unl.internal.engine.Side.Slot;
import org.tandemnlp.unl.internal.graph.Syntax.Mistake;

/**
 * Builds the two sides of one rule, and settles which node on the right is which on the left. A
 * node without an index is the one that is spelt the same; failing that, the one at its position,
 * if it is empty or the sides have equally many nodes; failing that, a new one.
 */
final class Sides {
  /** A list node or a relation, with its prefix. */
  record Item(Sign sign, UnitContext unit) {}

  private record Known(String name, String position, String spelling, boolean indexed) {}

  private static final Set<String> MARKS = Set.of("#FINAL", "#PREFERRED");

  private final List<Known> known = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<String> spelt = new HashSet<>();
  private final Map<String, Integer> references = new LinkedHashMap<>();
  private final Set<String> indexes = new HashSet<>();
  private int unnamed;

  Side left(List<Item> items) {
    for (Item item : items) {
      if (item.sign() == Sign.ADD || item.sign() == Sign.DELETE) {
        throw mistake(item.unit(), "+ and - can stand before an item only on the right side");
      }
    }
    if (items.stream().allMatch(item -> item.sign() == Sign.NOT)) {
      throw mistake(items.get(0).unit(), "the left side needs an item without ^");
    }
    items.forEach(item -> eachNode(item.unit(), this::reserveIndex));
    Side side = left(items, "", false);
    checkReferences();
    return side;
  }

  private Side left(List<Item> items, String parent, boolean negated) {
    List<Slot> list = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    int count = 0;
    for (Item item : items) {
      boolean absent = negated || item.sign() == Sign.NOT;
      List<Slot> slots = new ArrayList<>();
      for (ContentContext content : contents(item.unit())) {
        slots.add(
            leftSlot(
                item.sign(),
                content,
                absent ? "^" + unnamed++ : position(parent, ++count),
                absent));
      }
      Token label = item.unit().label;
      if (label == null) {
        list.addAll(slots);
      } else if (label.getType() == UnlRulesLexer.INDEX) {
        throw mistake(item.unit(), "an index can name a relation only on the right side");
      } else {
        edges.add(
            new Edge(
                item.sign(),
                label.getText(),
                remembering(Elements.text(label.getText(), label.getLine())),
                slots));
      }
    }
    counts.put(parent, count);
    edges.sort(Comparator.comparing(edge -> edge.sign() == Sign.NOT));
    return new Side(list, edges);
  }

  /** A written %02 is a name like any other, and no longer means the second node. */
  private void reserveIndex(ContentContext content) {
    IndexContext index = index(content);
    if (index != null) {
      indexes.add(index.getText());
    }
  }

  /** Labels are few, and are tested at every step. */
  private static Predicate<String> remembering(Predicate<String> test) {
    Map<String, Boolean> answers = new HashMap<>();
    Function<String, Boolean> ask = test::test;
    return label -> answers.computeIfAbsent(label, ask);
  }

  private Slot leftSlot(Sign sign, ContentContext content, String position, boolean absent) {
    IndexContext index = index(content);
    if (index != null && index.INDEX().size() > 1) {
      throw mistake(content, "nodes can be merged only on the right side");
    }
    String name = index == null ? "=" + position : index.INDEX(0).getText();
    List<String> all = new ArrayList<>(List.of(name));
    List<Condition> early = new ArrayList<>();
    List<Condition> late = new ArrayList<>();
    int part = index == null || index.PART() == null ? 0 : Elements.number(index.PART());
    if (part > 0) {
      early.add(Elements.inPart(part, (node, match) -> true));
    }
    for (ElementContext element : elements(content)) {
      String reference = Elements.reference(element);
      if (MARKS.contains(element.getText())) {
        all.add(element.getText());
        continue;
      }
      if (reference != null
          && reference.startsWith("&")
          && names.putIfAbsent(reference, name) == null) {
        all.add(reference);
      } else if (reference != null) {
        references.put(reference, content.getStart().getLine());
      }
      Condition condition = Elements.condition(element);
      (element.getText().matches(".*=[%&].*") ? late : early)
          .add(part > 0 ? Elements.inPart(part, condition) : condition);
    }
    List<Item> inner = inner(content);
    if (!absent) {
      names.put(name, name);
      if (!indexes.contains(position) && names.putIfAbsent(position, name) == null) {
        all.add(position);
      }
      known.add(new Known(name, position, spelling(content), index != null));
    }
    boolean boundary = content.getText().matches(".*(?<![\\^\\w])S(HEAD|TAIL)\\b.*");
    return new Slot(
        sign,
        all,
        0,
        new Conditions(early, late, boundary),
        List.of(),
        inner.isEmpty() ? null : left(inner, position, absent));
  }

  Side right(List<Item> items) {
    items.forEach(item -> eachNode(item.unit(), content -> spelt.add(spelling(content))));
    Side side = right(items, "");
    checkReferences();
    return side;
  }

  private static void eachNode(UnitContext unit, Consumer<ContentContext> visit) {
    for (ContentContext content : unit.content()) {
      visit.accept(content);
      inner(content).forEach(item -> eachNode(item.unit(), visit));
    }
  }

  private Side right(List<Item> items, String parent) {
    int total = items.stream().mapToInt(item -> contents(item.unit()).size()).sum();
    boolean aligned = total == counts.getOrDefault(parent, -1);
    List<Slot> list = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    int count = 0;
    for (Item item : items) {
      UnitContext unit = item.unit();
      if (item.sign() == Sign.NOT
          || (unit.label != null && unit.label.getType() == UnlRulesLexer.REGEX)) {
        throw mistake(unit, "^ and patterns can stand only on the left side");
      }
      // In -agt(A,B), the comma stands for the semicolon.
      boolean loose =
          item.sign() == Sign.DELETE && unit.label != null && unit.content().size() == 1;
      List<Slot> slots = new ArrayList<>();
      for (ContentContext content : loose ? List.<ContentContext>of() : contents(unit)) {
        slots.add(
            rightSlot(
                item.sign(),
                content,
                position(parent, ++count),
                aligned && item.sign() != Sign.ADD));
      }
      if (unit.label == null) {
        list.addAll(slots);
        continue;
      }
      String label = unit.label.getText();
      if (label.startsWith("%")) {
        references.put(label, unit.label.getLine());
      } else if (Link.isSemantic(label) && slots.size() != 2 && !loose) {
        throw mistake(
            unit, label + " needs two nodes. To change only the second, write " + label + "(;…)");
      }
      edges.add(new Edge(item.sign(), label, label::equals, slots));
    }
    return new Side(list, edges);
  }

  private Slot rightSlot(Sign sign, ContentContext content, String position, boolean aligned) {
    IndexContext index = index(content);
    List<Item> inner = inner(content);
    Known twin = index == null ? twin(content, position, aligned, !inner.isEmpty()) : null;
    List<String> meant = new ArrayList<>();
    if (index == null) {
      meant.add(twin == null ? "+" + unnamed++ : twin.name());
    } else {
      index.INDEX().forEach(each -> meant.add(names.getOrDefault(each.getText(), each.getText())));
      if (meant.size() > 1 || index.PART() != null) {
        meant.forEach(name -> references.put(name, content.getStart().getLine()));
      }
    }
    // A node that is only repeated, or is being deleted, has its conditions and not actions.
    boolean repeats = twin != null && twin.spelling().equals(spelling(content));
    List<Action> actions = new ArrayList<>();
    int part = index == null || index.PART() == null ? 0 : Elements.number(index.PART());
    for (ElementContext element :
        repeats || sign == Sign.DELETE ? List.<ElementContext>of() : elements(content)) {
      String reference = Elements.reference(element);
      if (reference != null) {
        references.put(reference, content.getStart().getLine());
      }
      if (element.getText().equals("#CLONE")) {
        part = Slot.CLONE;
      } else {
        actions.add(Elements.action(element));
      }
    }
    String below =
        known.stream()
            .filter(k -> k.name().equals(meant.get(0)))
            .map(Known::position)
            .findFirst()
            .orElse("+");
    return new Slot(
        sign,
        meant,
        part,
        new Conditions(List.of(), List.of(), false),
        actions,
        inner.isEmpty() ? null : right(inner, below));
  }

  private @Nullable Known twin(
      ContentContext content, String position, boolean aligned, boolean hyper) {
    String spelling = spelling(content);
    Known placed =
        known.stream().filter(k -> k.position().equals(position)).findFirst().orElse(null);
    if (placed != null
        && !hyper
        && (spelling.isEmpty() || (aligned && placed.spelling().equals(spelling)))) {
      return placed;
    }
    for (Known each : known) {
      if (!each.indexed() && !hyper && !spelling.isEmpty() && each.spelling().equals(spelling)) {
        return each;
      }
    }
    boolean free =
        placed != null
            && !placed.indexed()
            && (placed.spelling().isEmpty() || !spelt.contains(placed.spelling()));
    // Without a name, a hypernode on the right is always a new one.
    return aligned && free && !hyper ? placed : null;
  }

  private void checkReferences() {
    references.forEach(
        (name, line) -> {
          if (!names.containsKey(name)) {
            throw new Mistake(line, name + " names no node of the left side");
          }
        });
  }

  private static List<ContentContext> contents(UnitContext unit) {
    if (unit.label == null && unit.content().size() > 1) {
      throw mistake(unit, "a list node has no semicolon. Name the relation, or close the bracket");
    }
    return unit.content();
  }

  private static String spelling(ContentContext content) {
    return content.piece().stream()
        .map(PieceContext::getText)
        .sorted()
        .collect(Collectors.joining(","));
  }

  private static String position(String parent, int number) {
    return parent + (number < 10 ? "%0" : "%") + number;
  }

  private static @Nullable IndexContext index(ContentContext content) {
    List<IndexContext> found =
        content.piece().stream()
            .map(PieceContext::element)
            .filter(IndexContext.class::isInstance)
            .map(IndexContext.class::cast)
            .toList();
    if (found.size() > 1) {
      throw mistake(content, "a node has two indexes. Separate nodes with a semicolon");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private static List<ElementContext> elements(ContentContext content) {
    return content.piece().stream()
        .map(PieceContext::element)
        .filter(e -> e != null && !(e instanceof IndexContext))
        .toList();
  }

  private static List<Item> inner(ContentContext content) {
    return content.piece().stream()
        .flatMap(piece -> piece.unit().stream())
        .map(unit -> new Item(Sign.NONE, unit))
        .toList();
  }

  private static Mistake mistake(ParserRuleContext where, String problem) {
    return new Mistake(where.getStart().getLine(), problem);
  }
}
