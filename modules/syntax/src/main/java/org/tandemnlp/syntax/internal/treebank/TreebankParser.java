package org.tandemnlp.syntax.internal.treebank;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tandemnlp.syntax.internal.tree.Analysis;
import org.tandemnlp.syntax.internal.tree.Budget;
import org.tandemnlp.syntax.internal.tree.Parser;
import org.tandemnlp.syntax.internal.tree.Parseval;
import org.tandemnlp.syntax.internal.tree.Refusal;
import org.tandemnlp.syntax.internal.tree.Scored;
import org.tandemnlp.syntax.internal.tree.Tree;

/**
 * Parses with a learned model, coarse to fine: the grammar without marks says which labels are
 * likely where, and the refined grammar or Collins's model searches only those.
 */
public final class TreebankParser implements Parser {
  /** How many trees the reranker chooses from. */
  private static final int K_BEST = 100;

  /** The least posterior that survives pruning: at first, and if that leaves no tree. */
  private static final double[] THRESHOLDS = {5e-4, 1e-6};

  private static final double LEXICALISED_THRESHOLD = 2e-3;

  private final Model model;
  private final boolean exhaustive;
  private final Lexicon lexicon;
  private final Pcfg fine;
  private final Pcfg coarse;

  /** An exhaustive parser does not prune the refined grammar. */
  public TreebankParser(Model model, boolean exhaustive) {
    this.model = model;
    this.exhaustive = exhaustive;
    lexicon = new Lexicon(model.ruleCounts, model.settings.unknown(), model.tagger);
    fine = new Pcfg(model.ruleCounts.rules());
    coarse = new Pcfg(model.ruleCounts.coarseRules());
  }

  @Override
  public boolean knows(String word) {
    return model.ruleCounts.words().containsKey(word);
  }

  @Override
  public Analysis search(List<String> words, int best, Budget budget) {
    if (words.isEmpty()) {
      return Analysis.of(List.of(), "");
    }
    TagWeights tagWeights = lexicon.read(words.stream().map(Tree::unescape).toList());
    return switch (model.settings.method()) {
      case PCFG -> candidates(tagWeights, best, budget);
      case COLLINS -> lexicalised(tagWeights, best, budget);
      case RERANKED -> reranked(tagWeights, best, budget);
    };
  }

  private Analysis candidates(TagWeights tagWeights, int best, Budget budget) {
    List<Scored> trees =
        exhaustive ? new Viterbi(fine, tagWeights, best, budget).parse(lexicon, null) : List.of();
    if (!trees.isEmpty()) {
      return Analysis.of(trees, "");
    }
    Posteriors posteriors = new Posteriors(coarse, tagWeights, budget);
    if (!posteriors.hasParse()) {
      return Analysis.of(List.of(), "");
    }
    for (double least : THRESHOLDS) {
      trees = new Viterbi(fine, tagWeights, best, budget).parse(lexicon, posteriors.mask(least));
      if (!trees.isEmpty()) {
        return Analysis.of(trees, "");
      }
    }
    return Analysis.of(
        new Viterbi(coarse, tagWeights, best, budget)
            .parse(lexicon, posteriors.mask(THRESHOLDS[1])),
        "the refined grammar found no tree, so this is the coarse grammar's.");
  }

  private Analysis lexicalised(TagWeights tagWeights, int best, Budget budget) {
    BitSet[] labels = new Posteriors(coarse, tagWeights, budget).labels(LEXICALISED_THRESHOLD);
    List<Scored> trees =
        new HeadChart(model.collins, coarse, tagWeights, model.heads, labels, budget).parse(best);
    return trees.isEmpty()
        ? Analysis.of(
            candidates(tagWeights, best, budget).trees(),
            "Collins's model found no tree, so this is the unlexicalised grammar's.")
        : Analysis.of(trees, "");
  }

  private Analysis reranked(TagWeights tagWeights, int best, Budget budget) {
    Analysis first = candidates(tagWeights, Math.max(best, K_BEST), budget);
    if (first.trees().isEmpty()) {
      return first;
    }
    KBestList kBest = new KBestList(first.trees(), tagWeights, model.collins, model.heads);
    List<Scored> ranked = Reranker.rank(first.trees(), kBest, model.reranking);
    return Analysis.of(ranked.subList(0, Math.min(best, ranked.size())), first.note());
  }

  /** What the reranker can learn from a sentence, if its trees differ in their errors. */
  Optional<Reranker.Instance> instance(Tree gold) {
    TagWeights tagWeights = lexicon.read(gold.words());
    List<Scored> trees;
    try {
      trees = candidates(tagWeights, K_BEST, new Budget(0, 0)).trees();
    } catch (Refusal tooHard) {
      return Optional.empty();
    }
    Parseval parseval = new Parseval(gold);
    int[] errors = trees.stream().mapToInt(t -> parseval.score(t.tree()).errors()).toArray();
    return Arrays.stream(errors).distinct().count() < 2
        ? Optional.empty()
        : Optional.of(
            new Reranker.Instance(
                new KBestList(trees, tagWeights, model.collins, model.heads), errors));
  }
}
