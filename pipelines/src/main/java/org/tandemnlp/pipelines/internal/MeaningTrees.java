package org.tandemnlp.pipelines.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.Parse.Node;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.type.Meaning;
import org.tandemnlp.type.MeaningTreeNode;

/** The trees of meanings, from their flat annotations to nested nodes, and on to JSON. */
public final class MeaningTrees {
  private record Owner(int begin, int rank, @Nullable String model) {}

  private final Map<Owner, List<MeaningTreeNode>> byMeaning = new HashMap<>();

  public MeaningTrees(JCas jcas) {
    for (MeaningTreeNode node : jcas.getAnnotationIndex(MeaningTreeNode.class)) {
      Owner owner = new Owner(node.getMeaningBegin(), node.getRank(), node.getModel());
      byMeaning.computeIfAbsent(owner, key -> new ArrayList<>()).add(node);
    }
  }

  /** The tree of a meaning, unless it has no value or a stage from elsewhere wrote it. */
  public Optional<Node> of(Meaning meaning) {
    Owner owner = new Owner(meaning.getBegin(), meaning.getRank(), meaning.getModel());
    List<MeaningTreeNode> flat = new ArrayList<>(byMeaning.getOrDefault(owner, List.of()));
    flat.sort(Comparator.comparingInt(MeaningTreeNode::getIndex).reversed());
    List<List<Node>> children = new ArrayList<>();
    flat.forEach(node -> children.add(new ArrayList<>()));
    for (MeaningTreeNode annotation : flat) {
      Node node = node(annotation, children.get(annotation.getIndex()));
      if (annotation.getParent() < 0) {
        return Optional.of(node);
      }
      children.get(annotation.getParent()).add(0, node);
    }
    return Optional.empty();
  }

  private static Node node(MeaningTreeNode annotation, List<Node> children) {
    Node.Kind kind = Node.Kind.valueOf(annotation.getKind().toUpperCase(Locale.ROOT));
    return new Node(
        kind,
        Objects.requireNonNullElse(annotation.getName(), ""),
        value(kind, annotation.getValue()),
        annotation.getBegin(),
        annotation.getEnd(),
        children);
  }

  private static @Nullable Object value(Node.Kind kind, @Nullable String text) {
    return switch (kind) {
      case NUMBER -> new BigDecimal(text);
      case BOOLEAN -> Boolean.valueOf(text);
      default -> text;
    };
  }

  /** Writes a tree as one object, with an offset added to each span. */
  public static void write(JsonGenerator json, Node node, long offset) throws IOException {
    boolean leaf = node.value() != null || node.kind() == Node.Kind.NULL;
    json.writeStartObject();
    json.writeStringField("kind", Choices.spell(node.kind()));
    if (leaf) {
      json.writeObjectField("value", node.value());
    } else if (node.kind() == Node.Kind.OPERATOR || node.kind() == Node.Kind.KEY) {
      json.writeStringField("name", node.name());
    }
    json.writeNumberField("begin", offset + node.begin());
    json.writeNumberField("end", offset + node.end());
    if (!leaf) {
      json.writeArrayFieldStart("children");
      for (Node child : node.children()) {
        write(json, child, offset);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }
}
