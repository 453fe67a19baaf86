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
  private static final int SHORTLIST = 100;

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
    lexicon = new Lexicon(model.census, model.settings.unknown(), model.tagger);
    fine = new Pcfg(model.census.rules());
    coarse = new Pcfg(model.census.coarseRules());
  }

  @Override
  public Analysis search(List<String> words, int best, Budget budget) {
    if (words.isEmpty()) {
      return Analysis.of(List.of(), "");
    }
    Reading reading = lexicon.read(words.stream().map(Tree::unescape).toList());
    return switch (model.settings.method()) {
      case PCFG -> candidates(reading, best, budget);
      case COLLINS -> lexicalised(reading, best, budget);
      case RERANKED -> reranked(reading, best, budget);
    };
  }

  private Analysis candidates(Reading reading, int best, Budget budget) {
    List<Scored> trees =
        exhaustive ? new Viterbi(fine, reading, best, budget).parse(lexicon, null) : List.of();
    if (!trees.isEmpty()) {
      return Analysis.of(trees, "");
    }
    Posteriors posteriors = new Posteriors(coarse, reading, budget);
    if (!posteriors.hasParse()) {
      return Analysis.of(List.of(), "");
    }
    for (double least : THRESHOLDS) {
      trees = new Viterbi(fine, reading, best, budget).parse(lexicon, posteriors.mask(least));
      if (!trees.isEmpty()) {
        return Analysis.of(trees, "");
      }
    }
    return Analysis.of(
        new Viterbi(coarse, reading, best, budget).parse(lexicon, posteriors.mask(THRESHOLDS[1])),
        "the refined grammar found no tree, so this is the coarse grammar's.");
  }

  private Analysis lexicalised(Reading reading, int best, Budget budget) {
    BitSet[] labels = new Posteriors(coarse, reading, budget).labels(LEXICALISED_THRESHOLD);
    List<Scored> trees =
        new HeadChart(model.collins, coarse, reading, model.heads, labels, budget).parse(best);
    return trees.isEmpty()
        ? Analysis.of(
            candidates(reading, best, budget).trees(),
            "Collins's model found no tree, so this is the unlexicalised grammar's.")
        : Analysis.of(trees, "");
  }

  private Analysis reranked(Reading reading, int best, Budget budget) {
    Analysis first = candidates(reading, Math.max(best, SHORTLIST), budget);
    if (first.trees().isEmpty()) {
      return first;
    }
    Shortlist shortlist = new Shortlist(first.trees(), reading, model.collins, model.heads);
    List<Scored> ranked = Reranker.rank(first.trees(), shortlist, model.reranking);
    return Analysis.of(ranked.subList(0, Math.min(best, ranked.size())), first.note());
  }

  /** What the reranker can learn from a sentence, if its trees differ in their errors. */
  Optional<Reranker.Trial> trial(Tree gold) {
    Reading reading = lexicon.read(gold.words());
    List<Scored> trees;
    try {
      trees = candidates(reading, SHORTLIST, new Budget(0, 0)).trees();
    } catch (Refusal tooHard) {
      return Optional.empty();
    }
    Parseval parseval = new Parseval(gold);
    int[] errors = trees.stream().mapToInt(t -> parseval.score(t.tree()).errors()).toArray();
    return Arrays.stream(errors).distinct().count() < 2
        ? Optional.empty()
        : Optional.of(
            new Reranker.Trial(new Shortlist(trees, reading, model.collins, model.heads), errors));
  }
}
