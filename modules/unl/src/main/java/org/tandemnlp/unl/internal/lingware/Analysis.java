package org.tandemnlp.unl.internal.lingware;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.unl.internal.engine.Derivation;
import org.tandemnlp.unl.internal.engine.Feature;
import org.tandemnlp.unl.internal.engine.Link;
import org.tandemnlp.unl.internal.engine.Node;
import org.tandemnlp.unl.internal.engine.Preferences;
import org.tandemnlp.unl.internal.engine.Scope;
import org.tandemnlp.unl.internal.graph.Network;
import org.tandemnlp.unl.internal.graph.Syntax;

/** From a sentence to a graph. For one thread. */
public final class Analysis {
  private final Lingware lingware;
  private final Segmenter segmenter;

  public Analysis(Lingware lingware) {
    this.lingware = lingware;
    this.segmenter = new Segmenter(lingware.dictionary(), lingware.grammar().handlesBlanks());
  }

  public Outcome analyse(String sentence, boolean traced) {
    return Outcome.of(traced, (problems, trace) -> analyse(sentence, problems, trace));
  }

  private String analyse(String text, Consumer<String> problems, @Nullable Consumer<String> trace) {
    List<List<Node>> words = segmenter.segment(text);
    // An unknown word with a capital is most likely a name, which needs no entry.
    words.stream()
        .map(readings -> readings.get(0))
        .filter(word -> word.has("TEMP") && Character.isLowerCase(word.text().codePointAt(0)))
        .map(Node::text)
        .distinct()
        .forEach(word -> problems.accept("the dictionary lacks `" + word + "`."));
    Scope sentence = new Preferences(lingware.grammar()).choose(words, Analysis::list);
    new Derivation(lingware.grammar(), lingware.dictionary(), sentence, trace).run();
    dropNeedlessScopes(sentence);
    return network(sentence, problems).toString();
  }

  private static Scope list(List<Node> words) {
    Scope sentence = new Scope();
    if (!words.isEmpty()) {
      sentence.addRun(words);
    }
    return sentence;
  }

  /** A scope is needless if it has no relations, or if it is the whole graph. */
  private static void dropNeedlessScopes(Scope sentence) {
    for (Node node : sentence.all().stream().flatMap(scope -> scope.nodes().stream()).toList()) {
      if (node.inner() != null && node.inner().links().isEmpty()) {
        sentence.open(node, true);
      }
    }
    List<Node> top = sentence.nodes().stream().filter(node -> !node.has("PUT")).toList();
    if (sentence.links().isEmpty()
        && top.size() == 1
        && top.get(0).values(Feature.ATTRIBUTE).isEmpty()) {
      sentence.open(top.get(0), false);
    }
  }

  private static Network network(Scope sentence, Consumer<String> problems) {
    List<Node> nodes = new ArrayList<>();
    List<Network.Vertex> vertices = new ArrayList<>();
    Set<Node> linked = new HashSet<>();
    Map<Scope, Integer> numbers = new HashMap<>();
    sentence.all().forEach(scope -> scope.links().forEach(link -> linked.addAll(link.nodes())));
    for (Scope scope : sentence.all()) {
      for (Node node : scope.nodes()) {
        if (node.inner() != null) {
          numbers.put(node.inner(), nodes.size());
        } else if (node.uw().isEmpty() && !linked.contains(node)) {
          if (!node.has("PUT") && !node.text().isBlank()) {
            problems.accept("no rule used `" + node.text() + "`.");
          }
          continue;
        }
        String uw =
            node.inner() != null ? "" : node.uw().isEmpty() ? Syntax.quote(node.text()) : node.uw();
        nodes.add(node);
        vertices.add(
            new Network.Vertex(
                uw, new TreeSet<>(attributes(node)), numbers.getOrDefault(scope, Network.MAIN)));
      }
    }
    Set<Network.Arc> arcs = new LinkedHashSet<>();
    for (Scope scope : sentence.all()) {
      for (Link link : scope.links()) {
        if (Link.isSemantic(link.label())
            && link.nodes().size() == 2
            && nodes.containsAll(link.nodes())) {
          arcs.add(
              new Network.Arc(
                  link.label(),
                  numbers.getOrDefault(scope, Network.MAIN),
                  nodes.indexOf(link.nodes().get(0)),
                  nodes.indexOf(link.nodes().get(1))));
        } else {
          problems.accept("no rule turned " + link.label() + " into a UNL relation.");
        }
      }
    }
    Network network = new Network(vertices, List.copyOf(arcs));
    if (network.pieces() > 1) {
      problems.accept("the rules left the graph in " + network.pieces() + " pieces.");
    }
    return network;
  }

  private static List<String> attributes(Node node) {
    return node.values(Feature.ATTRIBUTE).stream().filter(value -> value.startsWith("@")).toList();
  }
}
