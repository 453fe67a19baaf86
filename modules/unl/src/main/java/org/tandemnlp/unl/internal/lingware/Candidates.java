package org.tandemnlp.unl.internal.lingware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.unl.internal.engine.Dictionary;
import org.tandemnlp.unl.internal.engine.Feature;
import org.tandemnlp.unl.internal.engine.Node;
import org.tandemnlp.unl.internal.graph.Network;
import org.tandemnlp.unl.internal.graph.Syntax;
import org.tandemnlp.words.internal.Concept;
import org.tandemnlp.words.internal.Gaps;
import org.tandemnlp.words.internal.PartOfSpeech;
import org.tandemnlp.words.internal.Sense;
import org.tandemnlp.words.internal.WordNet;

/** The words that may say each node of one graph: written ones, or else an imported one. */
final class Candidates {
  private static final Set<String> NOMINAL =
      Set.of("@def", "@indef", "@pl", "@proximal", "@distal");
  private static final Set<String> VERBAL =
      Set.of("@past", "@present", "@future", "@imperative", "@passive", "@progressive");

  private final Dictionary dictionary;
  private final Imports imports;
  private final Network network;
  private final Consumer<String> problems;

  Candidates(Lingware lingware, Network network, Consumer<String> problems) {
    this.dictionary = lingware.dictionary();
    this.imports = lingware.imports();
    this.network = network;
    this.problems = problems;
  }

  List<Node> of(int number) {
    Network.Vertex vertex = network.vertices().get(number);
    String uw = vertex.uw();
    Set<String> attributes = new TreeSet<>(vertex.attributes());
    List<Node> nodes =
        vertex.isScope() ? List.of(with(Node.hypernode(), attributes)) : written(uw, attributes);
    if (nodes.isEmpty() && !Syntax.isQuoted(uw)) {
      nodes = resolved(uw, attributes, role(number));
    }
    return nodes.isEmpty() ? List.of(with(unknown(uw), attributes)) : nodes;
  }

  private List<Node> written(String uw, Set<String> attributes) {
    return dictionary.meaning(uw, attributes).stream()
        .map(entry -> node(entry, uw, attributes))
        .toList();
  }

  private Node node(Dictionary.Entry entry, String uw, Set<String> attributes) {
    Node node = with(dictionary.node(entry), attributes);
    node.setUw(uw);
    if (entry.textPattern() != null) {
      node.setHeadword(Syntax.unquote(uw));
    }
    // The word itself says what its UW's attributes mean.
    entry.attributes().forEach(node::remove);
    return node;
  }

  private static Node with(Node node, Set<String> attributes) {
    attributes.forEach(attribute -> node.add(Feature.bare(attribute)));
    return node;
  }

  private List<Node> resolved(String uw, Set<String> attributes, @Nullable PartOfSpeech role) {
    if (imports.isEmpty()) {
      return List.of();
    }
    Optional<List<String>> pronoun = UniversalWords.pronoun(uw);
    if (pronoun.isPresent()) {
      Set<String> all = new TreeSet<>(attributes);
      all.addAll(pronoun.get());
      return written("00", all);
    }
    Optional<String> figures = UniversalWords.figures(uw);
    if (figures.isPresent()) {
      return written(Syntax.quote(figures.get()), attributes);
    }
    Sense sense = UniversalWords.resolve(uw, role).orElse(null);
    if (sense == null) {
      return List.of();
    }
    String id = sense.concept().toString();
    List<Node> nodes = new ArrayList<>(written(id, attributes));
    if (imports.isEnglish() && !id.equals(uw)) {
      nodes.removeIf(
          synonym ->
              WordNet.members(sense.concept()).stream()
                  .anyMatch(
                      other -> !other.equals(sense) && other.word().equals(synonym.headword())));
    }
    if (nodes.isEmpty()) {
      imports.saying(sense).ifPresent(entry -> nodes.add(node(asWritten(entry), id, attributes)));
    }
    return nodes;
  }

  /** The dictionary may have the word under another sense, and then it knows the word better. */
  private Dictionary.Entry asWritten(Dictionary.Entry imported) {
    return dictionary
        .headed(imported.word().headword())
        .filter(own -> Imports.isSameWord(own, imported))
        .orElse(imported);
  }

  /** The part of speech that the node's attributes and relations call for, if they do. */
  private @Nullable PartOfSpeech role(int number) {
    Set<String> attributes = network.vertices().get(number).attributes();
    Set<String> out = new TreeSet<>();
    Set<String> in = new TreeSet<>();
    for (Network.Arc arc : network.arcs()) {
      if (arc.source() == number) {
        out.add(arc.label());
      } else if (arc.target() == number) {
        in.add(arc.label());
      }
    }
    if (!Collections.disjoint(attributes, NOMINAL)) {
      return PartOfSpeech.NOUN;
    }
    if (out.contains("agt") || out.contains("obj")) {
      return PartOfSpeech.VERB;
    }
    if (out.contains("aoj")) {
      return out.size() > 1 && out.contains("plc") ? PartOfSpeech.VERB : PartOfSpeech.ADJECTIVE;
    }
    if (!Collections.disjoint(attributes, VERBAL)) {
      return PartOfSpeech.VERB;
    }
    return in.contains("man") || (in.contains("tim") && attributes.isEmpty())
        ? PartOfSpeech.ADVERB
        : in.contains("mod") && attributes.isEmpty() ? PartOfSpeech.ADJECTIVE : null;
  }

  /** A name or a number is said as it is. Any other word is a gap, if the grammar marks them. */
  private Node unknown(String uw) {
    boolean literal = Syntax.isQuoted(uw);
    String text = literal ? Syntax.unquote(uw) : UniversalWords.headword(uw);
    boolean name =
        !imports.isEmpty() && !text.isEmpty() && Character.isUpperCase(text.codePointAt(0));
    boolean missing = !literal && !name && !uw.matches("\\d{1,8}(\\.\\d+)?");
    if (missing) {
      problems.accept("the dictionary lacks " + uw + "." + imports.advice());
    }
    if (missing && !imports.unknown().isEmpty()) {
      text =
          Gaps.mark(
              Concept.parse(uw)
                  .flatMap(id -> UniversalWords.resolve(uw, null))
                  .map(Sense::word)
                  .orElse(text));
    }
    Node node = new Node(text, uw);
    node.add(Feature.bare(Gaps.areIn(text) ? Segmenter.UNKNOWN : Segmenter.TEMP));
    return node;
  }
}
