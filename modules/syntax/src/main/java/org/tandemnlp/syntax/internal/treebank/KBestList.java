package org.tandemnlp.syntax.internal.treebank;

import java.util.Arrays;
import java.util.List;
import org.tandemnlp.learning.internal.linear.AdaGrad;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;
import org.tandemnlp.learning.internal.linear.Score;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.syntax.internal.tree.Scored;

/** The k best trees of a sentence, as the reranker sees them. Each shared node is weighed once. */
final class KBestList {
  private static final Name GRAMMAR = Name.of("log probability in the grammar");
  private static final Name COLLINS = Name.of("log probability in Collins's model");
  private static final Name TAGS = Name.of("log weight of the tags");

  /** Brings log probabilities to the range of the features that count. */
  private static final double SCALE = 0.5;

  private final NodeFeatures nodeFeatures;
  private final List<Phrase> phrases;
  private final int[][] members;

  /** By node: whether every tree has it, so that it cannot decide anything. */
  private final boolean[] common;

  private final double[] grammar;
  private final double[] collins;
  private final double[] tags;

  KBestList(List<Scored> trees, TagWeights tagWeights, Collins model, HeadRules heads) {
    nodeFeatures = new NodeFeatures(tagWeights);
    Phrases shared = new Phrases(heads);
    members = trees.stream().map(scored -> shared.add(scored.tree())).toArray(int[][]::new);
    phrases = shared.all();
    int[] uses = new int[phrases.size()];
    Arrays.stream(members).flatMapToInt(Arrays::stream).forEach(id -> uses[id]++);
    common = new boolean[uses.length];
    long[] words = model.words(tagWeights.words());
    double[] events = new double[uses.length];
    double[] lexical = new double[uses.length];
    for (Phrase phrase : phrases) {
      common[phrase.id()] = uses[phrase.id()] == members.length;
      events[phrase.id()] = model.logWeight(phrase, words);
      if (phrase.isTag()) {
        lexical[phrase.id()] =
            Math.log(tagWeights.weight(phrase.start(), phrase.label().toString()));
      }
    }
    grammar = trees.stream().mapToDouble(t -> t.logProbability() - tagWeights.logScale()).toArray();
    tags = sums(lexical);
    collins = sums(events);
    for (int tree = 0; tree < members.length; tree++) {
      Phrase root = phrases.get(members[tree][members[tree].length - 1]);
      collins[tree] += tags[tree] + model.logRootWeight(root, words);
    }
  }

  /** The weights that learning starts from: both generative models, alike. */
  static Weights neutral() {
    Weights weights = new Weights();
    weights.add(GRAMMAR.key(Name.ALWAYS), 1);
    weights.add(COLLINS.key(Name.ALWAYS), 1);
    return weights;
  }

  private double[] sums(double[] byNode) {
    double[] sums = new double[members.length];
    for (int tree = 0; tree < sums.length; tree++) {
      for (int id : members[tree]) {
        sums[tree] += byNode[id];
      }
    }
    return sums;
  }

  private void describe(int tree, Features out) {
    out.add(GRAMMAR, Name.ALWAYS, SCALE * (grammar[tree] - grammar[0]));
    out.add(COLLINS, Name.ALWAYS, SCALE * (collins[tree] - collins[0]));
    out.add(TAGS, Name.ALWAYS, SCALE * (tags[tree] - tags[0]));
  }

  double[] scores(Weights weights) {
    Score score = new Score(weights);
    double[] byNode = new double[phrases.size()];
    for (Phrase phrase : phrases) {
      if (!common[phrase.id()]) {
        nodeFeatures.describe(phrase, score);
        byNode[phrase.id()] = score.take();
      }
    }
    double[] scores = sums(byNode);
    for (int tree = 0; tree < scores.length; tree++) {
      describe(tree, score);
      scores[tree] += score.take();
    }
    return scores;
  }

  /** Adds the features of each tree, times its slope. */
  void climb(double[] slopes, AdaGrad ascent) {
    double[] byNode = new double[phrases.size()];
    for (int tree = 0; tree < slopes.length; tree++) {
      describe(tree, ascent.times(slopes[tree]));
      for (int id : members[tree]) {
        byNode[id] += slopes[tree];
      }
    }
    for (Phrase phrase : phrases) {
      if (Math.abs(byNode[phrase.id()]) > 0.01) {
        nodeFeatures.describe(phrase, ascent.times(byNode[phrase.id()]));
      }
    }
  }
}
