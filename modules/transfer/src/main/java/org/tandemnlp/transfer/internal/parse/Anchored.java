package org.tandemnlp.transfer.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tandemnlp.transfer.internal.feature.Bindings;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.transfer.internal.feature.Unifier;
import org.tandemnlp.transfer.internal.feature.Value;
import org.tandemnlp.transfer.internal.grammar.ElementaryTree;
import org.tandemnlp.transfer.internal.grammar.Entry;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.grammar.Node;
import org.tandemnlp.transfer.internal.grammar.TreePair;
import org.tandemnlp.transfer.internal.morphology.Reading;

/** A pair of trees with a word of the sentence at its anchor. It is equal only to itself. */
final class Anchored {
  final Reading reading;
  final Entry entry;
  final TreePair pair;
  final ElementaryTree tree;
  final String fit;

  /** The source tree's variables, with the word's features. */
  final Bindings bindings;

  private Anchored(Reading reading, Entry entry, TreePair pair, Bindings bindings) {
    this.reading = reading;
    this.entry = entry;
    this.pair = pair;
    this.bindings = bindings;
    tree = pair.source();
    fit = pair.fit();
  }

  /** The pairs that the readings anchor, but for those with a word that the sentence lacks. */
  static List<Anchored> select(Grammar grammar, List<Reading> readings) {
    List<Anchored> selected = new ArrayList<>();
    Unifier unifier = new Unifier();
    for (Reading reading : readings) {
      for (Entry entry : grammar.dictionary().entriesOf(reading)) {
        for (TreePair pair : entry.pairs()) {
          ElementaryTree tree = pair.source();
          unifier.clear();
          unifier.add(tree.bindings());
          int[] anchor = tree.bottom(tree.anchor());
          if (hasItsWords(tree, readings)
              && impose(grammar, unifier, anchor, 0, reading.lemma(), reading.features())
                  == Unifier.ABSENT
              && impose(grammar, unifier, anchor, 0, reading.lemma(), entry.features())
                  == Unifier.ABSENT) {
            selected.add(
                new Anchored(
                    reading, entry, pair, unifier.freeze(tree.firstVariable(tree.size()), 0, 0)));
          }
        }
      }
    }
    return selected;
  }

  private static boolean hasItsWords(ElementaryTree tree, List<Reading> readings) {
    return IntStream.range(0, tree.size())
        .allMatch(
            n ->
                tree.kind(n) != Node.Kind.WORD
                    || readings.stream().anyMatch(r -> fills(r, tree, n)));
  }

  static boolean fills(Reading reading, ElementaryTree tree, int node) {
    return reading.from() < reading.to()
        && reading.category().equals(tree.category(node))
        && tree.words(node).allows(reading.lemma());
  }

  /** Gives a structure a word's lemma and features. Returns the feature that clashes, or ABSENT. */
  static int impose(
      Grammar grammar,
      Unifier unifier,
      int[] structure,
      int offset,
      String lemma,
      Features features) {
    for (int feature = 0; feature < structure.length; feature++) {
      String name = grammar.features().get(feature);
      Value value = name.equals(Features.LEX) ? Value.of(lemma) : features.values().get(name);
      if (value != null
          && structure[feature] != Unifier.ABSENT
          && !unifier.narrow(structure[feature] + offset, value)) {
        return feature;
      }
    }
    return Unifier.ABSENT;
  }

  double weight() {
    return reading.weight() * pair.weight();
  }

  /** Whether a leaf that spans these points is on its own side of the anchor. */
  boolean admits(int leaf, int from, int to) {
    return leaf < tree.anchor() ? to <= reading.from() : from >= reading.to();
  }
}
