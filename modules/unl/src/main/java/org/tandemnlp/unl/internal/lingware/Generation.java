package org.tandemnlp.unl.internal.lingware;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.unl.internal.engine.Derivation;
import org.tandemnlp.unl.internal.engine.Dictionary;
import org.tandemnlp.unl.internal.engine.Grammar;
import org.tandemnlp.unl.internal.engine.Link;
import org.tandemnlp.unl.internal.engine.Node;
import org.tandemnlp.unl.internal.engine.Preferences;
import org.tandemnlp.unl.internal.engine.Scope;
import org.tandemnlp.unl.internal.graph.GraphReader;
import org.tandemnlp.unl.internal.graph.Network;

/** From a graph to a sentence. For one thread. */
public final class Generation {
  private final Lingware lingware;
  private final Dictionary dictionary;
  private final Grammar grammar;
  private final boolean ownBlanks;

  public Generation(Lingware lingware) {
    this.lingware = lingware;
    dictionary = lingware.dictionary();
    grammar = lingware.grammar();
    ownBlanks = grammar.handlesBlanks();
  }

  public String language() {
    return dictionary.language();
  }

  public Outcome generate(String graph, boolean traced) {
    return Outcome.of(
        traced,
        (problems, trace) -> generate(Network.of(GraphReader.read(graph)), problems, trace));
  }

  private String generate(
      Network network, Consumer<String> problems, @Nullable Consumer<String> trace) {
    List<List<Node>> candidates =
        IntStream.range(0, network.vertices().size())
            .mapToObj(new Candidates(lingware, network, problems)::of)
            .toList();
    Scope sentence = new Preferences(grammar).choose(candidates, nodes -> scope(network, nodes));
    Derivation derivation = new Derivation(grammar, dictionary, sentence, trace);
    do {
      derivation.run();
    } while (openFinishedScopes(sentence));
    List<String> left =
        sentence.all().stream()
            .flatMap(scope -> scope.links().stream())
            .map(Link::label)
            .distinct()
            .toList();
    if (!left.isEmpty()) {
      problems.accept("no rule put these relations into words: " + String.join(", ", left) + ".");
    }
    return text(sentence).strip();
  }

  private static Scope scope(Network network, List<Node> nodes) {
    Scope sentence = new Scope();
    fill(sentence, Network.MAIN, network, nodes);
    return sentence;
  }

  private static void fill(Scope scope, int number, Network network, List<Node> nodes) {
    for (int member : network.members(number)) {
      Node node = nodes.get(member);
      scope.addRun(List.of(node));
      Scope inner = node.inner();
      if (inner != null) {
        fill(inner, member, network, nodes);
        Optional.ofNullable(inner.head()).ifPresent(node::inherit);
      }
    }
    for (Network.Arc arc : network.arcs()) {
      if (arc.scope() == number) {
        scope
            .links()
            .add(new Link(arc.label(), List.of(nodes.get(arc.source()), nodes.get(arc.target()))));
      }
    }
  }

  /** Lets list rules, such as contractions, see across the border of a scope that is all words. */
  private static boolean openFinishedScopes(Scope sentence) {
    List<Node> finished =
        sentence.all().stream()
            .flatMap(scope -> scope.nodes().stream())
            .filter(node -> node.inner() != null && node.inner().links().isEmpty())
            .toList();
    finished.forEach(node -> sentence.open(node, true));
    return !finished.isEmpty();
  }

  private String text(Scope scope) {
    StringBuilder text = new StringBuilder();
    for (List<Node> run : scope.runs()) {
      boolean first = true;
      for (Node node : run) {
        String word = node.inner() == null ? node.text() : text(node.inner());
        if (!word.isEmpty()) {
          text.append((first || !ownBlanks) && needsSpace(text, word) ? " " : "").append(word);
          first = false;
        }
      }
    }
    return text.toString();
  }

  private static boolean needsSpace(StringBuilder before, String word) {
    return !before.isEmpty()
        && " ([¿¡".indexOf(before.charAt(before.length() - 1)) < 0
        && !word.chars().allMatch(c -> " ,.;:?!)]".indexOf(c) >= 0);
  }
}
