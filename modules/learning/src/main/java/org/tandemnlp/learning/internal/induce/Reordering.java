package org.tandemnlp.learning.internal.induce;

import static org.tandemnlp.learning.internal.induce.AlignedTree.NONE;
import static org.tandemnlp.learning.internal.induce.AlignedTree.ROOT;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.grammar.Rule;
import org.tandemnlp.learning.internal.grammar.Symbol;
import org.tandemnlp.mrl.internal.Term;

/**
 * Writes a piece of an aligned tree as a rule, with its words and arguments in the order of the
 * sentence (Silveira 2010, 5.2.6 and 5.2.7). An unaligned word goes to the lowest rule around it,
 * as itself or as a gap (5.5.3), and the root takes those at the ends of the sentence.
 */
final class Reordering {
  private final AlignedTree tree;
  private final Utterance utterance;
  private final boolean gaps;

  Reordering(AlignedTree tree, Utterance utterance, boolean gaps) {
    this.tree = tree;
    this.utterance = utterance;
    // With no link at all, gaps would leave a rule that takes any sentence.
    this.gaps = gaps && tree.end(ROOT) > 0;
  }

  /** The rule from a node down to its holes, which are given in the order of the meaning. */
  Rule rule(int node, List<Integer> holes) {
    return new Rule(phrase(node, holes), fragment(node, holes));
  }

  /** The rule for the words around a mention that gives the whole meaning. */
  Rule around(String type) {
    return new Rule(phrase(ROOT, List.of(ROOT)), new Term.Hole(0, type));
  }

  private List<Symbol> phrase(int node, List<Integer> holes) {
    List<Integer> starts = holes.stream().map(tree::start).toList();
    List<Symbol> phrase = new ArrayList<>();
    int word = node == ROOT ? 0 : tree.start(node);
    int end = node == ROOT ? tree.length() : tree.end(node);
    while (word < end) {
      int hole = starts.indexOf(word);
      if (hole >= 0) {
        phrase.add(new Symbol.Argument(hole));
        word = tree.end(holes.get(hole));
      } else if (gaps && tree.owner(word) == NONE) {
        int first = word;
        while (word < end && tree.owner(word) == NONE) {
          word++;
        }
        phrase.add(new Symbol.Gap(word - first));
      } else {
        phrase.add(Symbol.Stem.of(utterance.words().get(word++).stem()));
      }
    }
    return phrase;
  }

  private Term fragment(int node, List<Integer> holes) {
    if (!(tree.term(node) instanceof Term.Node term)) {
      return tree.term(node);
    }
    List<Term> children = new ArrayList<>();
    for (int child : tree.children(node)) {
      int hole = holes.indexOf(child);
      String type = term.slot(children.size()).type();
      children.add(hole >= 0 ? new Term.Hole(hole, type) : fragment(child, holes));
    }
    return new Term.Node(term.production(), children);
  }
}
