package org.tandemnlp.unl.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandemnlp.unl.internal.graph.Graph.Mention;

/** What is wrong, or only doubtful, in a graph that could be read. */
public record Review(List<String> errors, List<String> warnings) {
  /** The relations of the 2005 and the 2010 specifications. */
  private static final Set<String> RELATIONS =
      Set.of(
          ("agt and ant aoj bas ben cag cao cnt cob con coo dur equ exp fld fmt frm gol icl ins int"
                  + " iof lpl man mat met mod nam obj opl or per plc plf plt pof pos ptn pur qua res"
                  + " rsn scn seq src tim tmf tmt to via")
              .split(" ", -1));

  public static Review of(Graph graph) {
    Set<String> errors = new LinkedHashSet<>();
    Set<String> warnings = new LinkedHashSet<>();
    List<Mention> mentions = new ArrayList<>();
    Set<String> scopes = new LinkedHashSet<>();
    Set<Graph.Relation> seen = new HashSet<>();
    for (Graph.Word word : graph.words()) {
      mentions.add(word.node());
      scopes.add(word.scope());
    }
    for (Graph.Relation relation : graph.relations()) {
      mentions.addAll(List.of(relation.source(), relation.target()));
      scopes.add(relation.scope());
      if (!RELATIONS.contains(relation.label())) {
        errors.add(relation.label() + " is not a UNL relation. Check its spelling.");
      }
      if (!seen.add(relation)) {
        warnings.add(relation + " is given twice.");
      }
      if (relation.source().equals(relation.target())) {
        warnings.add(relation + " links a node to itself. If there are two, give them ids.");
      }
    }
    Map<String, Mention> first = new HashMap<>();
    for (Mention mention : mentions) {
      String name = mention.uw() + ":" + mention.id();
      Mention earlier = mention.id().isEmpty() ? null : first.putIfAbsent(name, mention);
      if (earlier != null
          && !Set.copyOf(earlier.attributes()).equals(Set.copyOf(mention.attributes()))) {
        warnings.add(earlier + " is also written " + mention + ". It gets the attributes of both.");
      }
      if (mention.uw().isEmpty() && !scopes.contains(mention.id())) {
        errors.add(
            "the scope " + name + " is empty. Add its relations, as in and" + name + "(a, b).");
      }
    }
    for (String scope : scopes) {
      if (!scope.isEmpty() && !scope.equals("00") && !first.containsKey(":" + scope)) {
        warnings.add("nothing refers to the scope :" + scope + ".");
      }
    }
    if (mentions.isEmpty()) {
      warnings.add("the graph is empty.");
    }
    reviewShape(Network.of(graph), warnings);
    return new Review(List.copyOf(errors), List.copyOf(warnings));
  }

  private static void reviewShape(Network network, Set<String> warnings) {
    network.vertices().stream()
        .filter(vertex -> vertex.attributes().contains("@entry"))
        .collect(Collectors.groupingBy(Network.Vertex::scope, Collectors.counting()))
        .values()
        .stream()
        .filter(count -> count > 1)
        .forEach(count -> warnings.add("one scope has " + count + " nodes with @entry."));
    long pieces = network.pieces();
    if (pieces > 1) {
      warnings.add(
          "the graph falls into "
              + pieces
              + " pieces. A node without an id needs the same attributes at each mention.");
    }
  }
}
