package org.tandemnlp.mrl.internal.brackets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tandemnlp.mrl.internal.Element;
import org.tandemnlp.mrl.internal.Element.Keyword;
import org.tandemnlp.mrl.internal.Element.Slot;
import org.tandemnlp.mrl.internal.Element.TokenClass;
import org.tandemnlp.mrl.internal.brackets.ArgumentPositions.Position;
import org.tandemnlp.mrl.internal.brackets.ArgumentPositions.Usage;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Form;
import org.tandemnlp.mrl.internal.brackets.BracketTree.Leaf;
import org.tandemnlp.mrl.internal.grammar.Grammar;
import org.tandemnlp.mrl.internal.grammar.GrammarBuilder;
import org.tandemnlp.mrl.internal.grammar.TaggedLists;

/**
 * Gives types to the positions of the observed meanings, and writes its productions.
 *
 * <p>Each kind of operator, each kind of constant and each type of the lexicon is a type. Positions
 * that share a kind of operator also share their constants and literals; a type of the lexicon is
 * accepted only where it was seen.
 */
final class TypeAssignment {
  private final ArgumentPositions observed;
  private final SubstitutionClasses kinds;
  private final GrammarBuilder builder = new GrammarBuilder();
  private final Map<Position, String> labels = new HashMap<>();
  private final Map<Position, String> positionTypes = new HashMap<>();
  private final Map<Usage, String> operatorTypes = new HashMap<>();
  private final Map<Leaf, String> constantTypes = new HashMap<>();
  private final Map<Position, String> valueTypes = new HashMap<>();
  private final Map<String, List<String>> tagOrders = new LinkedHashMap<>();
  private final Map<Set<String>, String> unions = new HashMap<>();

  TypeAssignment(ArgumentPositions observed, SubstitutionClasses kinds) {
    this.observed = observed;
    this.kinds = kinds;
  }

  Grammar grammar() {
    observed.names.keySet().forEach(builder::declare);
    // Names come first, since the earlier production wins where a token has two readings.
    observed.names.forEach(
        (type, names) ->
            names.forEach(name -> builder.add(type, List.of(kinds.names().element(type, name)))));
    labels.put(observed.root, "meaning");
    observed.usages().forEach(this::label);
    // A type is named after the first position that needs it, so those of named operators go first,
    // and then the commonest.
    List<Position> positions = new ArrayList<>(observed.positions());
    Set<Position> nameless = new HashSet<>();
    observed.usages().stream()
        .filter(usage -> usage.form.head().isEmpty())
        .forEach(usage -> nameless.addAll(usage.positions));
    positions
        .subList(1, positions.size())
        .sort(
            Comparator.<Position, Boolean>comparing(nameless::contains)
                .thenComparingInt(position -> -position.count));
    positions.forEach(position -> positionTypes.put(position, findType(position)));
    for (Usage usage : observed.usages()) {
      Collection<String> types =
          usage.lexiconTypes.isEmpty()
              ? List.of(Objects.requireNonNull(operatorTypes.get(kinds.kindOf(usage))))
              : usage.lexiconTypes;
      int size = usage.positions.size();
      types.forEach(type -> builder.add(type, elements(usage, size)));
      if (size > 1 && !usage.positions.get(size - 1).tags.isEmpty()) {
        types.forEach(type -> builder.add(type, elements(usage, size - 1)));
      }
    }
    return builder.build(typeOf(observed.root)).with(new TaggedLists(tagOrders));
  }

  private void label(Usage usage) {
    int size = usage.positions.size();
    for (int i = 0; i < size; i++) {
      String role =
          usage.least > 0 && i == size - 1 ? "_item" : size == 1 ? "_arg" : "_arg" + (i + 1);
      labels.put(usage.positions.get(i), nameOf(usage.form) + role);
    }
  }

  private static String nameOf(Form form) {
    String name =
        form.operator()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}]+", "_")
            .replaceAll("^_|_$", "");
    if (!name.isEmpty()) {
      return name;
    }
    return form.isInfix() ? "infix" : form.open().equals("{") ? "set" : "group";
  }

  private String findType(Position position) {
    String label = Objects.requireNonNull(labels.get(position));
    List<Usage> operators = kinds.operatorsAt(position);
    List<Leaf> constants = kinds.constantsAt(position);
    List<TokenClass> literals = kinds.literalsAt(position);
    Set<String> members = kinds.lexiconTypesAt(position);
    if (!position.tags.isEmpty()) {
      for (Usage tag : operators) {
        members.add(
            operatorTypes.computeIfAbsent(
                kinds.kindOf(tag), kind -> builder.fresh(nameOf(kind.form))));
      }
      String type = builder.fresh(label);
      members.forEach(member -> builder.subtype(type, member));
      tagOrders.put(type, position.tags);
      return type;
    }
    String own = null;
    if (!operators.isEmpty()) {
      own =
          operatorTypes.computeIfAbsent(
              kinds.kindOf(operators.get(0)),
              kind -> builder.fresh(nameOfKind(kind, members.isEmpty() ? label : label + "_term")));
    } else if (!literals.isEmpty()) {
      own =
          valueTypes.computeIfAbsent(
              kinds.kindOf(position),
              kind -> builder.fresh(members.isEmpty() ? label : label + "_value"));
    }
    if (!constants.isEmpty()) {
      String name = own == null && members.isEmpty() ? label : label + "_constant";
      String type =
          constantTypes.computeIfAbsent(
              kinds.kindOf(constants.get(0)), kind -> builder.fresh(name));
      constants.forEach(constant -> builder.add(type, List.of(new Keyword(constant.text()))));
      own = own == null ? type : own;
      builder.subtype(own, type);
    }
    if (own != null) {
      for (TokenClass literal : literals) {
        builder.add(own, List.of(literal));
      }
      members.add(own);
    }
    return members.size() == 1 ? members.iterator().next() : union(members, label);
  }

  /** A kind that has one operator is named after it. */
  private String nameOfKind(Usage kind, String otherwise) {
    boolean alone =
        observed.usages().stream()
            .allMatch(usage -> !kinds.kindOf(usage).equals(kind) || usage.form.equals(kind.form));
    return alone && !otherwise.equals("meaning") ? nameOf(kind.form) : otherwise;
  }

  private String union(Set<String> members, String label) {
    String type = unions.computeIfAbsent(members, key -> builder.fresh(label));
    members.forEach(member -> builder.subtype(type, member));
    return type;
  }

  private String typeOf(Position position) {
    return Objects.requireNonNull(positionTypes.get(position));
  }

  /** How an operator is written with some of its positions, from the first on. */
  private List<Element> elements(Usage usage, int positions) {
    Form form = usage.form;
    List<String> separator = form.separator().isEmpty() ? List.of() : List.of(form.separator());
    List<Element> elements = new ArrayList<>();
    elements.add(new Keyword(form.call() ? form.head() : form.open()));
    elements.add(new Keyword(form.call() ? form.open() : form.head()));
    for (int i = 0; i < positions; i++) {
      boolean tagged = !usage.positions.get(i).tags.isEmpty();
      String type = typeOf(usage.positions.get(i));
      boolean list = usage.least > 0 && i == usage.positions.size() - 1;
      elements.add(new Keyword(i == 0 ? "" : form.separator()));
      elements.add(list ? new Slot(type, true, usage.least, separator, tagged) : Slot.of(type));
    }
    elements.add(new Keyword(form.close()));
    elements.removeIf(new Keyword("")::equals);
    return elements;
  }
}
