package org.tandemnlp.syntax.internal.treebank;

import java.util.List;
import org.tandemnlp.chart.internal.Signature;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.syntax.internal.sequence.WordShape;
import org.tandemnlp.syntax.internal.tree.Tree;

/**
 * Collins's model 1. A phrase generates its head child, and then its modifiers outward on each
 * side, up to a stop. A modifier depends on the parent, the head with its word and tag, and the
 * distance: the modifier before it, if any, and whether a verb lies between. Each estimate backs
 * off to smaller contexts by Witten and Bell's rule.
 *
 * <p>Labels, tags and words are the hashes of their names. The weight of a word is relative to its
 * probability under its tag, which the lexicon supplies.
 */
final class Collins {
  /** In place of a modifier: there was none before, or there are no more. */
  static final long NONE = 0;

  private static final long RARE = 1;
  private static final int LEAST_COUNT = 2;
  private static final double DIVERSITY = 5;
  private static final double FLOOR = 1e-4;

  /** The tags of the keys in {@link #counts}. Model files hold the keys, so none may change. */
  private static final long WORD = 2;

  private static final long HEAD = 3;
  private static final long TOTAL = 4;
  private static final long KINDS = 5;
  private static final long LEFT = 6;
  private static final long RIGHT = 7;
  private static final long PRIOR = 8;
  private static final long TAGGED = 9;

  /** A phrase's label, that of its head child, and its head's tag and word. */
  record Head(long parent, long child, long tag, long word) {}

  /** Where the next modifier would stand. */
  record Distance(boolean left, long previous, boolean verb) {}

  private final Weights counts;

  /** While this holds, asking for an estimate counts the event. */
  private boolean learning;

  Collins(Weights counts) {
    this.counts = counts;
  }

  static Collins learn(List<Tree> trees, HeadRules heads) {
    Collins model = new Collins(new Weights());
    for (Tree tree : trees) {
      tree.words().forEach(word -> model.counts.add(key(WORD, hash(word)), 1));
    }
    model.learning = true;
    for (Tree tree : trees) {
      Phrases phrases = new Phrases(heads);
      phrases.add(tree);
      long[] words = model.words(tree.words());
      phrases.all().forEach(phrase -> model.logWeight(phrase, words));
      model.logRootWeight(phrases.all().get(phrases.all().size() - 1), words);
    }
    model.learning = false;
    return model;
  }

  Weights counts() {
    return counts;
  }

  private static long hash(String word) {
    return Name.of(WordShape.lower(word)).hash();
  }

  private static long key(long first, long second) {
    return Signature.mix(31 * first + second) | 1;
  }

  long[] words(List<String> sentence) {
    return sentence.stream()
        .mapToLong(Collins::hash)
        .map(word -> counts.get(key(WORD, word)) < LEAST_COUNT ? RARE : word)
        .toArray();
  }

  /** The weight of one node's own events, without those of its children. */
  double logWeight(Phrase phrase, long[] words) {
    if (phrase.isTag()) {
      return 0;
    }
    List<Phrase> children = phrase.children();
    long child = children.get(phrase.headChild()).label().hash();
    Head head = new Head(phrase.label().hash(), child, phrase.tag().hash(), words[phrase.head()]);
    if (learning) {
      prior(head.parent, head.tag);
    }
    double sum = Math.log(head(head));
    for (int step = -1; step <= 1; step += 2) {
      Distance distance = new Distance(step < 0, NONE, false);
      for (int i = phrase.headChild() + step; i >= 0 && i < children.size(); i += step) {
        Phrase next = children.get(i);
        long label = next.label().hash();
        sum += Math.log(modifier(head, distance, label, next.tag().hash(), words[next.head()]));
        distance = new Distance(step < 0, label, distance.verb || next.hasVerb());
      }
      sum += Math.log(stop(head, distance));
    }
    return sum;
  }

  double logRootWeight(Phrase root, long[] words) {
    return Math.log(root(root.label().hash(), root.tag().hash(), words[root.head()]));
  }

  /** The sentence's head is generated as the only modifier of nothing. */
  double root(long label, long tag, long word) {
    Head nothing = new Head(NONE, NONE, NONE, NONE);
    return modifier(nothing, new Distance(true, NONE, false), label, tag, word);
  }

  /** Whether the treebank has the child as the head of the parent. */
  boolean canHead(long parent, long child) {
    return counts.get(key(key(HEAD, parent), child)) > 0;
  }

  double head(Head head) {
    long parent = key(HEAD, head.parent);
    long tag = key(key(parent, HEAD), head.tag);
    return estimate(head.child, FLOOR, parent, tag, key(key(tag, HEAD), head.word));
  }

  /** How likely a label's head is to have a tag. */
  double prior(long label, long tag) {
    return estimate(tag, FLOOR, key(PRIOR, label));
  }

  double stop(Head head, Distance distance) {
    return label(head, distance, NONE);
  }

  double modifier(Head head, Distance distance, long label, long tag, long word) {
    long modifier = key(label, tag);
    long underTag = key(TAGGED, tag);
    double base = estimate(word, FLOOR, underTag);
    long placed = key(key(key(underTag, label), head.parent), distance.left ? LEFT : RIGHT);
    long tagged = key(key(placed, head.child), head.tag);
    long worded = key(key(placed, WORD), head.word);
    return label(head, distance, modifier) * estimate(word, base, placed, tagged, worded) / base;
  }

  private double label(Head head, Distance distance, long outcome) {
    long side =
        key(key(distance.left ? LEFT : RIGHT, head.parent), distance.previous == NONE ? 1 : 2);
    long placed = key(key(key(side, head.child), distance.previous), distance.verb ? 1 : 2);
    long tagged = key(key(placed, HEAD), head.tag);
    return estimate(outcome, FLOOR, side, placed, tagged, key(key(tagged, WORD), head.word));
  }

  /** The contexts run from the most general to the most particular. */
  private double estimate(long outcome, double base, long... contexts) {
    double estimate = base;
    for (long context : contexts) {
      if (learning) {
        counts.add(key(context, TOTAL), 1);
        if (counts.add(key(context, outcome), 1) == 1) {
          counts.add(key(context, KINDS), 1);
        }
      } else {
        double total = counts.get(key(context, TOTAL));
        if (total > 0) {
          double doubt = DIVERSITY * counts.get(key(context, KINDS));
          estimate = (counts.get(key(context, outcome)) + doubt * estimate) / (total + doubt);
        }
      }
    }
    return estimate;
  }
}
