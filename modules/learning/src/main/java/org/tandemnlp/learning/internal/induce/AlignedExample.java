package org.tandemnlp.learning.internal.induce;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Anchors;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.MeaningTree;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.grammar.Copies;
import org.tandemnlp.learning.internal.grammar.Fragments;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.mrl.internal.Term;

/** An example with all that the stages before the estimator found out about it. */
public final class AlignedExample {
  private final Utterance utterance;
  private final MeaningTree tree;
  private final Anchors anchors;
  private final List<Link> links;
  private final List<Rule> rules;
  private final List<List<Copies.Found>> copies = new ArrayList<>();

  public AlignedExample(Example example, List<Link> links, List<Rule> rules, Values values) {
    utterance = example.utterance();
    tree = new MeaningTree(example.meaning(), values.language());
    anchors = new Anchors(example, values);
    this.links = List.copyOf(links);
    this.rules = List.copyOf(rules);
    for (int node = 0; node < tree.size(); node++) {
      copies.add(
          tree.term(node) instanceof Term.Literal literal && !anchors.covers(node)
              ? Copies.find(utterance, literal)
              : List.of());
    }
  }

  public Utterance utterance() {
    return utterance;
  }

  public MeaningTree tree() {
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

  List<Copies.Found> copies(int node) {
    return copies.get(node);
  }

  /**
   * For each node, the smallest fragment that starts there; null within a fragment or a mention.
   *
   * @param copying whether a literal that the sentence spells counts as supplied by it
   */
  @Nullable Term[] fragments(boolean copying) {
    @Nullable Term[] fragments = new Term[tree.size()];
    boolean[] inside = new boolean[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      if (!inside[node] && !isSupplied(node, copying)) {
        int parent = node;
        Term top = Fragments.top(tree.term(node), i -> isSupplied(tree.child(parent, i), copying));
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

  private boolean isSupplied(int node, boolean copying) {
    return anchors.covers(node) || isRepetition(node) || (copying && !copies.get(node).isEmpty());
  }

  /** Whether a node is a literal that a mention gives elsewhere in the meaning. */
  private boolean isRepetition(int node) {
    for (int other = 0; tree.term(node) instanceof Term.Literal && other < tree.size(); other++) {
      if (anchors.covers(other) && tree.text(other).equals(tree.text(node))) {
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

  /** The positions of the words that are linked to a node or its parts, or give their values. */
  private IntSummaryStatistics words(int node, double leastLink) {
    IntSummaryStatistics positions = new IntSummaryStatistics();
    for (Link link : links) {
      if (link.probability() > leastLink && node <= link.node() && link.node() < tree.end(node)) {
        positions.accept(link.word());
      }
    }
    for (int part = node; part < tree.end(node); part++) {
      Mention mention = anchors.of(part);
      if (mention != null) {
        positions.accept(mention.start());
      }
    }
    return positions;
  }

  /** Whether the sentence spells some literal within a node. */
  boolean holdsCopy(int node) {
    return copies.subList(node, tree.end(node)).stream().anyMatch(found -> !found.isEmpty());
  }

  /** Whether a mention gives some part of a node. */
  boolean holdsValue(int node) {
    for (int part = node; part < tree.end(node); part++) {
      if (anchors.covers(part)) {
        return true;
      }
    }
    return false;
  }
}
