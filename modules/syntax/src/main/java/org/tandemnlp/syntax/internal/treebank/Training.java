package org.tandemnlp.syntax.internal.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tandemnlp.learning.internal.linear.Weights;
import org.tandemnlp.syntax.internal.sequence.Tagged;
import org.tandemnlp.syntax.internal.sequence.Tagger;
import org.tandemnlp.syntax.internal.tree.Tree;

/** Learns a model from trees. */
public final class Training {
  private static final int FOLDS = 5;

  /** Longer sentences are slow to parse, and their shortlists hold little of use. */
  private static final int LONGEST_TRIAL = 50;

  /** Shortlists are kept in memory, so a large treebank gives only a sample of its sentences. */
  private static final int MOST_TRIALS = 8000;

  private Training() {}

  public static Model learn(
      List<Tree> trees, Settings settings, HeadRules heads, Consumer<String> progress) {
    Weights reranking =
        settings.method() == Settings.Method.RERANKED
            ? Reranker.learn(instances(trees, settings, heads, progress))
            : new Weights();
    return count(trees, settings, heads, reranking);
  }

  private static Model count(
      List<Tree> trees, Settings settings, HeadRules heads, Weights reranking) {
    Tagger tagger =
        settings.unknown() == Settings.Unknown.CONTEXT
            ? Tagger.learn(trees.stream().map(t -> new Tagged(t.words(), t.tags())).toList())
            : null;
    Collins collins =
        Collins.learn(settings.method() == Settings.Method.PCFG ? List.of() : trees, heads);
    return new Model(settings, heads, RuleCounts.of(trees, settings), tagger, collins, reranking);
  }

  /**
   * Parses each part of the treebank with a grammar from the others. The parts are runs of trees,
   * so that a sentence meets as many new words as one from another text would.
   */
  private static List<Reranker.Instance> instances(
      List<Tree> trees, Settings settings, HeadRules heads, Consumer<String> progress) {
    List<Reranker.Instance> instances = new ArrayList<>();
    for (int fold = 0; fold < FOLDS && trees.size() >= FOLDS; fold++) {
      progress.accept("Parsing part " + (fold + 1) + " of " + FOLDS + " for the reranker.");
      int from = trees.size() * fold / FOLDS;
      int to = trees.size() * (fold + 1) / FOLDS;
      List<Tree> others = new ArrayList<>(trees);
      others.subList(from, to).clear();
      TreebankParser parser =
          new TreebankParser(count(others, settings, heads, new Weights()), false);
      for (int i = from; i < to; i += 1 + (trees.size() - 1) / MOST_TRIALS) {
        Tree gold = trees.get(i);
        if (gold.words().size() <= LONGEST_TRIAL) {
          parser.instance(gold).ifPresent(instances::add);
        }
      }
    }
    return instances;
  }
}
