package org.tandemnlp.unl.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tandemnlp.unl.internal.graph.Network.Arc;
import org.tandemnlp.unl.internal.graph.Network.Vertex;

/**
 * Writes a network as a term that the learner can read. Every term has a head vertex: an attribute
 * wraps its head, and a relation takes the head's term and the other end's term, so a phrase grows
 * outward as it does in a sentence. Order comes from the content and never from the way the graph
 * was written. {@link TreeReader} is the inverse.
 */
public final class TreeForm {
  static final String INVERSE = "-of";

  private final Network network;
  private final long[] colours;
  private final Set<Arc> written = new HashSet<>();
  private final Set<Integer> visited = new HashSet<>();
  private final Set<Integer> shared;
  private final Set<Integer> revisited = new HashSet<>();
  private final Map<Integer, Integer> references = new HashMap<>();

  private TreeForm(Network network, Set<Integer> shared) {
    this.network = network;
    this.colours = Isomorphism.colours(network);
    this.shared = shared;
  }

  public static String write(Network network) {
    // A first walk finds the vertices that are reached twice.
    TreeForm trial = new TreeForm(network, Set.of());
    trial.scope(Network.MAIN);
    return new TreeForm(network, trial.revisited).scope(Network.MAIN);
  }

  private String scope(int scope) {
    List<Arc> arcs = network.arcs().stream().filter(arc -> arc.scope() == scope).toList();
    List<Integer> roots =
        Stream.concat(
                arcs.stream().map(Arc::source),
                network.members(scope).stream().filter(network::isLone))
            .distinct()
            .sorted(
                Comparator.<Integer, Boolean>comparing(
                        v -> arcs.stream().anyMatch(a -> a.target() == v))
                    .thenComparing(order()))
            .toList();
    List<String> pieces = new ArrayList<>();
    for (int root : roots) {
      if (network.isLone(root)
          || arcs.stream().anyMatch(a -> a.source() == root && !written.contains(a))) {
        pieces.add(phrase(root, arcs));
      }
    }
    return pieces.stream().reduce((a, b) -> "also(" + a + ", " + b + ")").orElse("");
  }

  private String phrase(int v, List<Arc> arcs) {
    String term = vertex(v);
    List<Arc> own =
        arcs.stream()
            .filter(arc -> (arc.source() == v || arc.target() == v) && written.add(arc))
            .sorted(
                Comparator.<Arc, Boolean>comparing(arc -> arc.source() != v)
                    .thenComparing(Arc::label)
                    .thenComparing(arc -> arc.source() + arc.target() - v, order()))
            .toList();
    for (Arc arc : own) {
      String label = arc.label() + (arc.source() == v ? "" : INVERSE);
      term = label + "(" + term + ", " + phrase(arc.source() + arc.target() - v, arcs) + ")";
    }
    return term;
  }

  private String vertex(int v) {
    if (!visited.add(v)) {
      revisited.add(v);
      return "ref(n" + references.get(v) + ")";
    }
    if (shared.contains(v)) {
      references.put(v, references.size() + 1);
    }
    Vertex vertex = network.vertices().get(v);
    String term =
        vertex.isScope()
            ? "scope(" + scope(v) + ")"
            : Syntax.isQuoted(vertex.uw())
                ? "text(" + vertex.uw() + ")"
                : "uw(_" + URLEncoder.encode(vertex.uw(), UTF_8) + ")";
    for (String attribute : vertex.attributes()) {
      term = attribute + "(" + term + ")";
    }
    return shared.contains(v) ? "id(n" + references.get(v) + ", " + term + ")" : term;
  }

  private Comparator<Integer> order() {
    return Comparator.<Integer, String>comparing(v -> network.vertices().get(v).label())
        .thenComparingLong(v -> colours[v]);
  }
}
