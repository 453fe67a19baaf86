package org.tandemnlp.unl.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A graph as it is written, with its order and its ids. {@link Network} is what it means. The main
 * scope, and a missing id, are the empty string.
 */
public record Graph(List<Word> words, List<Relation> relations) {
  /** One mention of a node. A reference to a scope has an id and no UW. */
  public record Mention(String uw, String id, List<String> attributes) {
    @Override
    public String toString() {
      return uw + suffix(id) + attributes.stream().map(a -> "." + a).collect(Collectors.joining());
    }
  }

  /** A node in a [W] list. */
  public record Word(String scope, Mention node) {}

  /** A line of the table form. */
  public record Relation(String label, String scope, Mention source, Mention target) {
    @Override
    public String toString() {
      return label + suffix(scope) + "(" + source + ", " + target + ")";
    }
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < words.size(); ) {
      String scope = words.get(i).scope();
      List<String> nodes = new ArrayList<>();
      for (; i < words.size() && words.get(i).scope().equals(scope); i++) {
        nodes.add(words.get(i).node().toString());
      }
      lines.add("[W" + suffix(scope) + "] " + String.join(", ", nodes) + " [/W]");
    }
    relations.forEach(relation -> lines.add(relation.toString()));
    return lines;
  }

  /** The graph on one line. */
  @Override
  public String toString() {
    return String.join(" ", lines());
  }

  private static String suffix(String id) {
    return id.isEmpty() ? "" : ":" + id;
  }
}
