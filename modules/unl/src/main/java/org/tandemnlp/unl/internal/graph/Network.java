package org.tandemnlp.unl.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tandemnlp.unl.internal.graph.Graph.Mention;

/**
 * What a graph means: its mentions resolved to vertices. Two networks are equal if they differ only
 * in order and ids.
 *
 * <p>Mentions with an id are one vertex if their UW and id agree. Those without are one if their
 * UW, attributes and scope agree.
 */
public record Network(List<Vertex> vertices, List<Arc> arcs) {
  /** The number of the main scope. Any other scope has the number of its vertex. */
  public static final int MAIN = -1;

  /** A word, or a scope if it has no UW, and the scope in which it first appears. */
  public record Vertex(String uw, SortedSet<String> attributes, int scope) {
    public boolean isScope() {
      return uw.isEmpty();
    }

    public String label() {
      return new Mention(uw, "", List.copyOf(attributes)).toString();
    }
  }

  /** A relation between two vertices. */
  public record Arc(String label, int scope, int source, int target) {}

  public static Network of(Graph graph) {
    Resolver resolver = new Resolver();
    Set<Arc> arcs = new LinkedHashSet<>();
    graph.words().forEach(word -> resolver.vertex(word.node(), word.scope()));
    for (Graph.Relation r : graph.relations()) {
      int source = resolver.vertex(r.source(), r.scope());
      int target = resolver.vertex(r.target(), r.scope());
      arcs.add(new Arc(r.label(), resolver.scope(r.scope()), source, target));
    }
    return new Network(resolver.vertices, List.copyOf(arcs));
  }

  /** Writes the network, with ids only where they are needed. */
  public Graph toGraph() {
    List<Mention> mentions = new ArrayList<>();
    int scopes = 0;
    int ids = (int) vertices.stream().filter(Vertex::isScope).count();
    for (int v = 0; v < vertices.size(); v++) {
      Vertex vertex = vertices.get(v);
      int id = vertex.isScope() ? ++scopes : needsId(v) ? ++ids : 0;
      mentions.add(
          new Mention(
              vertex.uw(),
              id == 0 ? "" : String.format(Locale.ROOT, "%02d", id),
              List.copyOf(vertex.attributes())));
    }
    List<Graph.Word> words = new ArrayList<>();
    for (int v = 0; v < vertices.size(); v++) {
      if (isLone(v)) {
        int scope = vertices.get(v).scope();
        words.add(new Graph.Word(scope == MAIN ? "" : mentions.get(scope).id(), mentions.get(v)));
      }
    }
    List<Graph.Relation> relations = new ArrayList<>();
    for (Arc arc : arcs) {
      String scope = arc.scope() == MAIN ? "" : mentions.get(arc.scope()).id();
      relations.add(
          new Graph.Relation(
              arc.label(), scope, mentions.get(arc.source()), mentions.get(arc.target())));
    }
    return new Graph(words, relations);
  }

  private boolean needsId(int v) {
    Vertex vertex = vertices.get(v);
    return vertices.indexOf(vertex) != vertices.lastIndexOf(vertex)
        || arcs.stream()
            .anyMatch(a -> (a.source() == v || a.target() == v) && a.scope() != vertex.scope());
  }

  boolean isLone(int v) {
    return arcs.stream().noneMatch(arc -> arc.source() == v || arc.target() == v);
  }

  /** The vertices that first appear in a scope: its entry, then those that nothing points to. */
  public List<Integer> members(int scope) {
    Set<Integer> targets = new HashSet<>();
    arcs.stream().filter(arc -> arc.scope() == scope).forEach(arc -> targets.add(arc.target()));
    return IntStream.range(0, vertices.size())
        .filter(v -> vertices.get(v).scope() == scope)
        .boxed()
        .sorted(
            Comparator.comparingInt(
                v ->
                    vertices.get(v).attributes().contains("@entry")
                        ? 0
                        : targets.contains(v) ? 2 : 1))
        .toList();
  }

  /** How many parts have no relation or scope in common. */
  public long pieces() {
    int[] piece = new int[vertices.size()];
    Arrays.setAll(piece, v -> v);
    for (Arc arc : arcs) {
      join(piece, arc.source(), arc.target());
    }
    for (int v = 0; v < piece.length; v++) {
      if (vertices.get(v).scope() != MAIN) {
        join(piece, v, vertices.get(v).scope());
      }
    }
    return Arrays.stream(piece).distinct().count();
  }

  private static void join(int[] piece, int a, int b) {
    int from = piece[a];
    int to = piece[b];
    Arrays.setAll(piece, v -> piece[v] == from ? to : piece[v]);
  }

  void checkNesting() {
    for (Vertex vertex : vertices) {
      int depth = 0;
      for (int scope = vertex.scope(); scope != MAIN; scope = vertices.get(scope).scope()) {
        if (++depth > Syntax.MAX_DEPTH) {
          throw new Syntax.Mistake(
              1,
              "a scope holds itself, or scopes nest deeper than "
                  + Syntax.MAX_DEPTH
                  + ". Check the scope ids.");
        }
      }
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Network that && Isomorphism.exists(this, that);
  }

  @Override
  public int hashCode() {
    return vertices.stream().mapToInt(vertex -> vertex.label().hashCode()).sum();
  }

  @Override
  public String toString() {
    return toGraph().toString();
  }

  private static final class Resolver {
    private final List<Vertex> vertices = new ArrayList<>();
    private final Map<List<Object>, Integer> numbers = new HashMap<>();
    private final Set<Integer> mentioned = new HashSet<>();

    int scope(String id) {
      return id.isEmpty() || id.equals("00") ? MAIN : number(List.of("", id), "");
    }

    int vertex(Mention mention, String scopeId) {
      int scope = scope(scopeId);
      List<Object> key =
          mention.id().isEmpty()
              ? List.of(mention.uw(), new TreeSet<>(mention.attributes()), scope)
              : List.of(mention.uw(), mention.id());
      int number = number(key, mention.uw());
      SortedSet<String> attributes = vertices.get(number).attributes();
      attributes.addAll(mention.attributes());
      if (mentioned.add(number)) {
        vertices.set(number, new Vertex(mention.uw(), attributes, scope));
      }
      return number;
    }

    private int number(List<Object> key, String uw) {
      return numbers.computeIfAbsent(
          key,
          k -> {
            vertices.add(new Vertex(uw, new TreeSet<>(), MAIN));
            return vertices.size() - 1;
          });
    }
  }
}
