package org.tandemnlp.learning.internal.induce;

import java.util.BitSet;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Anchors;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.NumberedTree;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.TextPlace;
import org.tandemnlp.mrl.internal.Term;

/** An example with all that the stages before the estimator found out about it. */
public final class AlignedExample {
  /** A literal that some words of the sentence spell, in the text place with a label. */
  public record Text(int node, Span span, String label) {}

  private final Utterance utterance;
  private final NumberedTree tree;
  private final Anchors anchors;
  private final List<Link> links;
  private final List<Rule> rules;
  private final List<Text> texts;

  public AlignedExample(Example example, List<Link> links, List<Rule> rules, Values values) {
    utterance = example.utterance();
    tree = new NumberedTree(example.meaning(), values.language());
    anchors = new Anchors(example, values);
    this.links = List.copyOf(links);
    this.rules = List.copyOf(rules);
    texts = List.of();
  }

  private AlignedExample(AlignedExample plain, List<Text> texts) {
    utterance = plain.utterance;
    tree = plain.tree;
    anchors = plain.anchors;
    this.texts = texts;
    links =
        plain.links.stream()
            .filter(
                link ->
                    texts.stream()
                        .noneMatch(
                            text -> text.span.contains(link.word()) || text.node == link.node()))
            .toList();
    Set<Term> copied = texts.stream().map(text -> tree.term(text.node)).collect(Collectors.toSet());
    rules =
        plain.rules.stream()
            .filter(rule -> Collections.disjoint(rule.fragment().nodes(), copied))
            .toList();
  }

  /** The same example, whose texts are values: they have no links, and no rule spells them. */
  AlignedExample withTexts(List<Text> found) {
    return new AlignedExample(this, found);
  }

  public Utterance utterance() {
    return utterance;
  }

  public NumberedTree tree() {
    return tree;
  }

  public Anchors anchors() {
    return anchors;
  }

  public List<Link> links() {
    return links;
  }

  public List<Rule> rules() {
    return rules;
  }

  public List<Text> texts() {
    return texts;
  }

  @Nullable Text textAt(int node) {
    return texts.stream().filter(text -> text.node == node).findFirst().orElse(null);
  }

  /**
   * By node, the {@link TextPlace#label label} of each literal that could be text: one that no
   * number or name gives. An identifier is text like any other.
   */
  Map<Integer, String> literalLabels(Predicate<String> isText) {
    Map<Integer, String> labels = new TreeMap<>();
    for (int node = 1; node < tree.size(); node++) {
      if (tree.term(node) instanceof Term.Literal
          && (isIdentifier(node) || (!anchors.covers(node) && !isRepetition(node)))) {
        int parent = tree.parent(node);
        Term.Node written = (Term.Node) tree.term(parent);
        List<Term> children =
            IntStream.range(0, written.children().size())
                .mapToObj(
                    i ->
                        isSupplied(tree.child(parent, i))
                            ? new Term.Hole(i, "")
                            : written.children().get(i))
                .toList();
        labels.put(
            node,
            TextPlace.label(
                new Term.Node(written.production(), children), tree.indexInParent(node), isText));
      }
    }
    return labels;
  }

  private boolean isIdentifier(int node) {
    Mention mention = anchors.of(node);
    return mention != null && mention.kind() == Mention.Kind.IDENTIFIER;
  }

  /** The words of the numbers and names that the meaning uses. */
  BitSet wordsOfValues() {
    BitSet words = new BitSet();
    for (int node = 0; node < tree.size(); node++) {
      Mention mention = anchors.of(node);
      if (mention != null && !isIdentifier(node)) {
        words.set(mention.start(), mention.end());
      }
    }
    return words;
  }

  /** For each node, the smallest fragment that starts there; null within a fragment or a value. */
  public @Nullable Term[] fragments() {
    @Nullable Term[] fragments = new Term[tree.size()];
    boolean[] inside = new boolean[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      if (!inside[node] && !isSupplied(node)) {
        int parent = node;
        Term top = Fragments.top(tree.term(node), i -> isSupplied(tree.child(parent, i)));
        fragments[node] = top;
        for (int i = 0; i < top.children().size(); i++) {
          if (!(top.children().get(i) instanceof Term.Hole)) {
            inside[tree.child(node, i)] = true;
          }
        }
      }
    }
    return fragments;
  }

  /** The {@link Fragments#place place} that a node fills, among the {@link #fragments}. */
  String place(int node, @Nullable Term[] fragments) {
    if (node == 0) {
      return Fragments.WHOLE;
    }
    Term.Node written = (Term.Node) tree.term(tree.parent(node));
    int child = tree.indexInParent(node);
    Term.Node parent = fragments[tree.parent(node)] instanceof Term.Node cut ? cut : written;
    return Fragments.isBare(parent)
        ? Fragments.place(
            parent.production(), parent.production().slotOf(child, written.children().size()))
        : Fragments.place(parent, child);
  }

  private boolean isValue(int node) {
    return anchors.covers(node) || textAt(node) != null;
  }

  private boolean isSupplied(int node) {
    return isValue(node) || isRepetition(node);
  }

  /** Whether a node is a literal that the sentence gives elsewhere in the meaning. */
  private boolean isRepetition(int node) {
    for (int other = 0; tree.term(node) instanceof Term.Literal && other < tree.size(); other++) {
      if (isValue(other) && tree.text(other).equals(tree.text(node))) {
        return true;
      }
    }
    return false;
  }

  /** Whether all words of a node lie amid those of a sibling, as "always" in "he always wins". */
  boolean interrupts(int node, double leastLink) {
    IntSummaryStatistics own = words(node, leastLink);
    int parent = tree.parent(node);
    for (int i = 0; i < tree.term(parent).children().size(); i++) {
      IntSummaryStatistics other = words(tree.child(parent, i), leastLink);
      if (own.getCount() > 0 && other.getMin() < own.getMin() && own.getMax() < other.getMax()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a node's own words lie amid those of its one child, as "left" does in "our left half".
   */
  boolean isAmidItsArgument(int node, double leastLink) {
    if (tree.term(node).children().size() != 1) {
      return false;
    }
    IntSummaryStatistics inner = words(node + 1, leastLink);
    IntSummaryStatistics all = words(node, leastLink);
    return inner.getCount() > 0 && all.getMin() == inner.getMin() && all.getMax() == inner.getMax();
  }

  /** The positions of the words that are linked to a node or its parts, or give their values. */
  private IntSummaryStatistics words(int node, double leastLink) {
    IntSummaryStatistics positions = new IntSummaryStatistics();
    for (Link link : links) {
      if (link.probability() > leastLink && node <= link.node() && link.node() < tree.end(node)) {
        positions.accept(link.word());
      }
    }
    IntStream.range(node, tree.end(node))
        .map(this::startOfValue)
        .filter(start -> start >= 0)
        .forEach(positions);
    return positions;
  }

  /** Where the first value within a node starts in the sentence, or -1 if it has none. */
  int firstValue(int node) {
    return IntStream.range(node, tree.end(node))
        .map(this::startOfValue)
        .filter(start -> start >= 0)
        .min()
        .orElse(-1);
  }

  private int startOfValue(int node) {
    Mention mention = anchors.of(node);
    Text text = textAt(node);
    return mention != null ? mention.start() : text != null ? text.span.start() : -1;
  }

  /** Whether a mention or a text gives some part of a node. */
  boolean holdsValue(int node) {
    return IntStream.range(node, tree.end(node)).anyMatch(this::isValue);
  }

  /** Whether a node is an item of a list that only names a mention, whose words may say it all. */
  boolean isKeyOfMention(int node) {
    return node > 0
        && tree.term(node).children().size() == 1
        && anchors.of(node + 1) != null
        && ((Term.Node) tree.term(tree.parent(node))).slot(tree.indexInParent(node)).list();
  }

  /** Whether a text gives some part of a node. */
  boolean holdsText(int node) {
    return texts.stream().anyMatch(text -> node <= text.node && text.node < tree.end(node));
  }
}
