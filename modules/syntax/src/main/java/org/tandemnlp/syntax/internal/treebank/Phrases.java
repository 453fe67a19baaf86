package org.tandemnlp.syntax.internal.treebank;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.syntax.internal.tree.Tree;

/** The nodes of some trees of one sentence. A subtree that several share is held only once. */
final class Phrases {
  private final HeadRules heads;
  private final Map<Long, Phrase> known = new HashMap<>();
  private final List<Phrase> all = new ArrayList<>();

  Phrases(HeadRules heads) {
    this.heads = heads;
  }

  List<Phrase> all() {
    return all;
  }

  /** Adds a tree, and returns the ids of its nodes, with the root's last. */
  int[] add(Tree tree) {
    Ints ids = new Ints();
    add(tree, 0, ids);
    return ids.toArray();
  }

  private Phrase add(Tree tree, int start, Ints ids) {
    Name label = Name.of(tree.label());
    long key = Signature.mix(label.hash() + start);
    List<Phrase> children = new ArrayList<>(tree.children().size());
    int end = start;
    for (Tree child : tree.children()) {
      if (child.isWord()) {
        end++;
      } else {
        Phrase made = add(child, end, ids);
        children.add(made);
        end = made.end();
        key = Signature.mix(key + made.id());
      }
    }
    Phrase phrase = known.get(key);
    if (phrase == null) {
      boolean verb = heads.isVerb(tree.label());
      phrase =
          tree.isTag()
              ? new Phrase(all.size(), label, label, start, end, List.of(), 0, start, label, verb)
              : join(tree, label, children);
      known.put(key, phrase);
      all.add(phrase);
    }
    ids.add(phrase.id());
    return phrase;
  }

  private Phrase join(Tree tree, Name label, List<Phrase> children) {
    int place = heads.head(tree.label(), tree.children().stream().map(Tree::label).toList());
    Name rule = label;
    boolean verb = false;
    for (Phrase child : children) {
      rule = rule.and(child.label());
      verb |= child.hasVerb();
    }
    int start = children.get(0).start();
    int end = children.get(children.size() - 1).end();
    Phrase head = children.get(place);
    return new Phrase(
        all.size(), label, rule, start, end, children, place, head.head(), head.tag(), verb);
  }
}
