package org.tandemnlp.unl.internal.engine;

import static org.tandemnlp.unl.internal.graph.Isomorphism.mix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A word, or a hypernode, while rules run. Nodes are compared by identity. */
public final class Node {
  /** The feature of every hypernode. */
  public static final String SCOPE = "SCOPE";

  String text;
  String headword;
  String uw;
  final List<Feature> features = new ArrayList<>();
  final List<Inflection> inflections = new ArrayList<>();
  final List<Node> parts = new ArrayList<>();
  @Nullable Scope inner;
  @Nullable Scope home;

  /** The word in whose phrase this one was placed. */
  @Nullable Node governor;

  /** What {@link Changes} last saw of it and of its neighbours, and its place in their log. */
  @Nullable Changes notedBy;

  @Nullable Node before;
  @Nullable Node after;
  long notedState;
  int notedAt;

  public Node(String text, String uw) {
    this.text = text;
    this.headword = text;
    this.uw = uw;
  }

  public static Node hypernode() {
    Node node = new Node("", "");
    node.inner = new Scope();
    node.add(Feature.bare(SCOPE));
    return node;
  }

  public String text() {
    return text;
  }

  public String headword() {
    return headword;
  }

  public String uw() {
    return uw;
  }

  public @Nullable Scope inner() {
    return inner;
  }

  public List<Feature> features() {
    return features;
  }

  public List<Inflection> inflections() {
    return inflections;
  }

  public List<Node> parts() {
    return parts;
  }

  /** New text for the whole word, which then has no parts. */
  public void setText(String value) {
    text = value;
    parts.clear();
  }

  public void setHeadword(String value) {
    headword = value;
    setText(value);
  }

  public void setUw(String value) {
    uw = value;
  }

  /** Whether the word is the name or the value of a feature, or names affixation rules. */
  public boolean has(String word) {
    for (int i = 0; i < features.size(); i++) {
      if (features.get(i).mentions(word)) {
        return true;
      }
    }
    for (int i = 0; i < inflections.size(); i++) {
      if (inflections.get(i).group().equals(word)) {
        return true;
      }
    }
    return false;
  }

  public List<String> values(String name) {
    List<String> values = new ArrayList<>();
    for (Feature feature : features) {
      if (feature.name().equals(name) && !feature.value().isEmpty()) {
        values.add(feature.value());
      }
    }
    return values;
  }

  /** A new value takes the place of the old one, except among UNL attributes. */
  public void add(Feature feature) {
    if (feature.value().isEmpty()
        ? has(feature.name())
        : values(feature.name()).contains(feature.value())) {
      return;
    }
    if (!feature.name().equals(Feature.ATTRIBUTE)) {
      features.removeIf(other -> other.name().equals(feature.name()));
    }
    features.add(feature);
  }

  public void remove(String word) {
    features.removeIf(feature -> feature.mentions(word));
    inflections.removeIf(inflection -> inflection.group().equals(word));
  }

  /** Applies the group's rule that fits with the most tags; the earlier wins a tie. */
  public void inflect(String group) {
    inflect(group, this);
  }

  private void inflect(String group, Node whole) {
    Inflection best = null;
    for (Inflection rule : inflections) {
      if (rule.group().equals(group)
          && (best == null || rule.specificity() > best.specificity())
          && rule.fits(tag -> has(tag) || whole.has(tag))) {
        best = rule;
      }
    }
    if (parts.stream().anyMatch(part -> part.has(group))) {
      parts.forEach(part -> part.inflect(group, this));
      text = parts.stream().map(Node::text).collect(Collectors.joining(" "));
    } else if (best != null && best.change() != null) {
      setText(best.change().apply(text));
    }
  }

  /** Takes on a dictionary entry, and keeps the features that the entry does not speak of. */
  public void adopt(Node entry) {
    setHeadword(entry.headword);
    uw = entry.uw.isEmpty() ? uw : entry.uw;
    entry.features.forEach(this::add);
    inflections.clear();
    inflections.addAll(entry.inflections);
    entry.parts.forEach(part -> parts.add(part.copy()));
  }

  /** A hypernode has its head's grammatical features, which are those that start with a capital. */
  public void inherit(Node head) {
    for (Feature feature : head.features) {
      if (Character.isUpperCase(feature.name().charAt(0)) && !has(feature.name())) {
        features.add(feature);
      }
    }
  }

  /** A copy that is in no scope yet. */
  public Node copy() {
    Node copy = bareCopy();
    copy.inner = inner == null ? null : inner.copy();
    return copy;
  }

  Node bareCopy() {
    Node copy = new Node(text, uw);
    copy.headword = headword;
    copy.features.addAll(features);
    copy.inflections.addAll(inflections);
    parts.forEach(part -> copy.parts.add(part.copy()));
    return copy;
  }

  /** A hash of all that a condition can test, whatever the order of the features. */
  long content() {
    long content = mix(mix(text.hashCode(), uw.hashCode()), headword.hashCode());
    for (int i = 0; i < features.size(); i++) {
      content += mix(features.get(i).name().hashCode(), features.get(i).value().hashCode());
    }
    for (int i = 0; i < parts.size(); i++) {
      content = mix(content, parts.get(i).content());
    }
    return mix(content, 2L * inflections.size() + (inner == null ? 0 : 1));
  }

  boolean isWithin(Node head) {
    for (Node node = this; node != null; node = node.governor) {
      if (node == head) {
        return true;
      }
    }
    return false;
  }

  /** What a trace calls the node: its text and its UNL attributes. */
  String name() {
    StringBuilder name = new StringBuilder(inner == null ? text : "{" + inner + "}");
    for (String attribute : values(Feature.ATTRIBUTE)) {
      name.append('.').append(attribute);
    }
    return name.toString();
  }
}
