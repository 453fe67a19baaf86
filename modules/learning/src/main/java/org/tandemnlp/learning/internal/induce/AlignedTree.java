package org.tandemnlp.learning.internal.induce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.learning.internal.corpus.Anchors;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Mention;
import org.tandemnlp.learning.internal.corpus.NumberedTree;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.mrl.internal.Term;

/**
 * A meaning with its sentence projected onto it: each word belongs to one node, or to none. Nodes
 * are numbered parents first, so a subtree is a range of numbers.
 */
final class AlignedTree {
  static final int ROOT = 0;
  static final int NONE = -1;

  private final NumberedTree tree;
  private final Anchors anchors;

  private final int[] owners;
  private final double[] probabilities;

  /** Keeps each word's likeliest link. An anchor has the words of its mention and no others. */
  AlignedTree(Example example, Values values, List<Link> links) {
    anchors = new Anchors(example, values);
    tree = new NumberedTree(example.meaning(), values.language());
    owners = new int[example.utterance().length()];
    probabilities = new double[owners.length];
    Arrays.fill(owners, NONE);
    links.forEach(this::project);
    for (int node = ROOT; node < tree.size(); node++) {
      Mention mention = anchors.of(node);
      if (mention != null) {
        Arrays.fill(owners, mention.start(), mention.end(), node);
        Arrays.fill(probabilities, mention.start(), mention.end(), 1);
      }
    }
  }

  private void project(Link link) {
    int word = link.word();
    if (word < 0 || word >= length() || link.node() < 0 || link.node() >= size()) {
      throw new InputException(
          "the link %s-%s lies outside the example's %s words and %s nodes"
              .formatted(word, link.node(), length(), size()));
    }
    if (!anchors.covers(link.node())
        && (owners[word] == NONE || link.probability() > probabilities[word])) {
      owners[word] = link.node();
      probabilities[word] = link.probability();
    }
  }

  /** The number of nodes. */
  int size() {
    return tree.size();
  }

  /** The number of words. */
  int length() {
    return owners.length;
  }

  Term term(int node) {
    return tree.term(node);
  }

  List<Integer> children(int node) {
    List<Integer> children = new ArrayList<>();
    for (int child = node + 1; child < tree.end(node); child = tree.end(child)) {
      children.add(child);
    }
    return children;
  }

  boolean isAnchor(int node) {
    return anchors.of(node) != null;
  }

  /** The node that a word is linked to, or {@link #NONE}. */
  int owner(int word) {
    return owners[word];
  }

  double probability(int word) {
    return probabilities[word];
  }

  void setOwner(int word, int node) {
    owners[word] = node;
  }

  /** Whether a word is linked to a node or to one below it. */
  boolean dominates(int node, int word) {
    return node <= owners[word] && owners[word] < tree.end(node);
  }

  /** The words that a node dominates, in order. */
  int[] scope(int node) {
    return IntStream.range(0, length()).filter(word -> dominates(node, word)).toArray();
  }

  /** The first word that a node dominates, or the sentence's length. */
  int start(int node) {
    int word = 0;
    while (word < length() && !dominates(node, word)) {
      word++;
    }
    return word;
  }

  /** The position after the last word that a node dominates, or zero. */
  int end(int node) {
    int end = length();
    while (end > 0 && !dominates(node, end - 1)) {
      end--;
    }
    return end;
  }

  /** Whether a word that belongs elsewhere stands among a node's own. */
  boolean isInterrupted(int node) {
    for (int word = start(node), end = end(node); word < end; word++) {
      if (owners[word] != NONE && !dominates(node, word)) {
        return true;
      }
    }
    return false;
  }
}
