package org.tandemnlp.pipelines.internal.batch;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.Parse.Node;

/** Flattens the tree of a meaning into rows, whose columns are named by their paths in the tree. */
final class Facts {
  /** The column of a fact's operator, or of a fact that is one value. */
  private static final String FACT = "fact";

  private static final Set<String> CONJUNCTIONS = Set.of("and", "&", "&&", "∧", ",", ";", "seq");

  private Facts() {}

  /** At least one row. */
  static List<Map<String, Object>> of(Node root) {
    if (root.kind() == Node.Kind.LIST
        || CONJUNCTIONS.contains(root.name().toLowerCase(Locale.ROOT))) {
      if (!root.children().isEmpty()) {
        return root.children().stream().flatMap(child -> of(child).stream()).toList();
      }
    }
    return root.kind() == Node.Kind.OPERATOR
        ? with(FACT, root.name(), children(root, ""))
        : rows(root, "");
  }

  private static List<Map<String, Object>> rows(Node node, String path) {
    String column = path.isEmpty() ? FACT : path;
    return switch (node.kind()) {
      case OPERATOR -> with(column, node.name(), children(node, path));
      case OBJECT -> children(node, path);
      case KEY -> items(node.children(), join(path, node.name()));
      case LIST -> items(node.children(), path);
      default -> List.of(node.value() == null ? Map.of() : Map.of(column, node.value()));
    };
  }

  /** Things that share a path. Values share a cell, and each structure has rows of its own. */
  private static List<Map<String, Object>> items(List<Node> nodes, String path) {
    return together(nodes.stream().map(node -> rows(node, path)).toList(), path);
  }

  private static List<Map<String, Object>> together(
      List<List<Map<String, Object>>> items, String path) {
    List<Map<String, Object>> rows =
        items.stream().flatMap(List::stream).filter(row -> !row.isEmpty()).toList();
    if (rows.size() > 1 && rows.stream().allMatch(row -> row.keySet().equals(Set.of(path)))) {
      return List.of(
          Map.of(
              path,
              rows.stream().map(row -> text(row.get(path))).collect(Collectors.joining("; "))));
    }
    return rows.isEmpty() ? List.of(Map.of()) : rows;
  }

  private static String text(@Nullable Object value) {
    return value instanceof BigDecimal number && Math.abs(number.scale()) < 100
        ? number.toPlainString()
        : String.valueOf(value);
  }

  /**
   * A key, or an operator with arguments, names its column. Any other child is known by its place,
   * as "set.2" is, and an only child needs none.
   */
  private static List<Map<String, Object>> children(Node parent, String path) {
    Map<String, List<List<Map<String, Object>>>> byPath = new LinkedHashMap<>();
    int place = 0;
    for (Node child : parent.children()) {
      place++;
      boolean named =
          child.kind() == Node.Kind.KEY
              || (child.kind() == Node.Kind.OPERATOR && !child.children().isEmpty());
      String own =
          named
              ? join(path, child.name())
              : join(path.isEmpty() ? parent.name() : path, Integer.toString(place));
      boolean plain =
          !named
              || child.kind() == Node.Kind.KEY
              || (child.children().size() == 1 && child.children().get(0).children().isEmpty());
      byPath
          .computeIfAbsent(own, key -> new ArrayList<>())
          .add(
              !named
                  ? rows(child, own)
                  : plain ? items(child.children(), own) : children(child, own));
    }
    List<List<Map<String, Object>>> groups = new ArrayList<>();
    byPath.forEach((own, items) -> groups.add(together(items, own)));
    return combined(groups);
  }

  /** What has one row is repeated in each row of the rest, which follow one another. */
  private static List<Map<String, Object>> combined(List<List<Map<String, Object>>> groups) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (int varying = 0; varying < groups.size(); varying++) {
      if (groups.get(varying).size() > 1) {
        for (Map<String, Object> item : groups.get(varying)) {
          all.add(row(groups, varying, item));
        }
      }
    }
    return all.isEmpty() ? List.of(row(groups, -1, Map.of())) : all;
  }

  private static Map<String, Object> row(
      List<List<Map<String, Object>>> groups, int varying, Map<String, Object> item) {
    Map<String, Object> row = new LinkedHashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      if (i == varying || groups.get(i).size() == 1) {
        (i == varying ? item : groups.get(i).get(0))
            .forEach(
                (column, value) -> row.merge(column, value, (a, b) -> text(a) + "; " + text(b)));
      }
    }
    return row;
  }

  private static List<Map<String, Object>> with(
      String column, String name, List<Map<String, Object>> rows) {
    return combined(List.of(List.of(Map.of(column, name)), rows));
  }

  private static String join(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }
}
