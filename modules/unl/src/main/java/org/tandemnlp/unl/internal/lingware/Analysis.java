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
  /** The feature by which a rule asks for other readings of the words to be tried. */
  private static final String DOUBTFUL = "DOUBTFUL";

  /** The most words, over all the other readings of one sentence that the rules are run on. */
  private static final int MAX_WORDS_TRIED = 2000;

  /** The most choices of readings that are looked at. */
  private static final int MAX_CHOICES = 2000;

  /** What the rules made of one choice of readings. A word left over is worse than a doubt. */
  private record Attempt(Network network, List<String> problems, List<String> steps, long flaws) {}

  private final Lingware lingware;
  private final Segmenter segmenter;
  private final boolean readable;

  public Analysis(Lingware lingware) {
    this(lingware, false);
  }

  /** Readable UWs, such as {@code kiss(icl>do)}, may take the place of WordNet's ids. */
  public Analysis(Lingware lingware, boolean readable) {
    this.lingware = lingware;
    this.segmenter = new Segmenter(lingware);
    this.readable = readable;
  }

  public Outcome analyse(String sentence, boolean traced) {
    return Outcome.of(traced, (problems, trace) -> analyse(sentence, problems, trace));
  }

  private String analyse(String text, Consumer<String> problems, @Nullable Consumer<String> trace) {
    List<List<Segmenter.Reading>> readings = segmenter.segment(text);
    List<List<Node>> words =
        readings.stream().map(word -> word.stream().map(Segmenter.Reading::node).toList()).toList();
    // An unknown word with a capital is most likely a name, which needs no entry.
    List<String> unknown =
        words.stream()
            .map(word -> word.get(0))
            .filter(word -> word.has(Segmenter.TEMP) || word.has(Segmenter.UNKNOWN))
            .map(Node::text)
            .filter(word -> Character.isLowerCase(word.codePointAt(0)))
            .distinct()
            .toList();
    unknown.forEach(word -> problems.accept("the dictionary lacks `" + word + "`."));
    if (!unknown.isEmpty() && !lingware.imports().advice().isEmpty()) {
      problems.accept(lingware.imports().advice().strip());
    }
    Preferences preferences = new Preferences(lingware.grammar());
    Scope first = preferences.choose(words, Analysis::list);
    int forbidden = preferences.forbidden(first);
    Attempt best = attempt(first, trace, trace != null);
    // Imported words have many parts of speech, and the rules themselves tell best which fit.
    Choices choices = new Choices(lingware.imports().isEmpty() ? List.of() : readings);
    int tried = words.size();
    for (int i = 0;
        i < MAX_CHOICES && best.flaws > 0 && tried < MAX_WORDS_TRIED && choices.hasNext();
        i++) {
      Scope other = list(choices.next());
      if (!other.runs().isEmpty() && preferences.forbidden(other) <= forbidden) {
        tried += words.size() * (1 + words.size() / 25);
        Attempt attempt = attempt(other, null, trace != null);
        best = attempt.flaws < best.flaws ? attempt : best;
      }
    }
    if (trace != null && !best.steps.isEmpty()) {
      trace.accept("again, with other readings:");
      best.steps.forEach(trace);
    }
    best.problems.forEach(problems);
    return best.network.toString();
  }

  /**
   * The first attempt tells its steps at once, since a loop would lose them; later ones keep them.
   */
  private Attempt attempt(Scope sentence, @Nullable Consumer<String> trace, boolean traced) {
    List<String> steps = new ArrayList<>();
    new Derivation(
            lingware.grammar(),
            lingware.dictionary(),
            sentence,
            trace == null && traced ? steps::add : trace)
        .run();
    long doubts =
        sentence.all().stream()
            .flatMap(s -> s.nodes().stream())
            .filter(n -> n.has(DOUBTFUL))
            .count();
    dropNeedlessScopes(sentence);
    List<String> problems = new ArrayList<>();
    Network network = network(sentence, problems::add);
    long faults = problems.size() + Math.max(0, network.pieces() - 1);
    if (network.pieces() > 1) {
      problems.add("the rules left the graph in " + network.pieces() + " pieces.");
    }
    return new Attempt(network, problems, steps, 3 * faults + doubts);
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

  private Network network(Scope sentence, Consumer<String> problems) {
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
        uw = readable ? UniversalWords.readable(uw, node.headword()) : uw;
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
    return new Network(vertices, List.copyOf(arcs));
  }

  private static List<String> attributes(Node node) {
    return node.values(Feature.ATTRIBUTE).stream().filter(value -> value.startsWith("@")).toList();
  }
}
