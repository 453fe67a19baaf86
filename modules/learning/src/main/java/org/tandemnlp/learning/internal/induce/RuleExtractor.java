package org.tandemnlp.learning.internal.induce;

import static org.tandemnlp.learning.internal.induce.AlignedTree.ROOT;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.learning.internal.corpus.Example;
import org.tandemnlp.learning.internal.corpus.Link;
import org.tandemnlp.learning.internal.corpus.Values;
import org.tandemnlp.learning.internal.grammar.Rule;

/**
 * Takes synchronous rules from aligned examples (Silveira 2010, chapter 5). With the readings of
 * its mentions, the rules of an example always derive it. An extractor serves many threads.
 */
public final class RuleExtractor {
  private final Values values;
  private final ExtractionSettings settings;

  public RuleExtractor(Values values, ExtractionSettings settings) {
    this.values = values;
    this.settings = settings;
  }

  /**
   * The rules of one example, parents first. A rule that it uses twice is there twice.
   *
   * <p>Only the root's rule can be one argument with no word, and its fragment is a bare hole only
   * if a mention gives the whole meaning.
   */
  public List<Rule> extract(Example example, List<Link> links) {
    if (example.utterance().length() == 0) {
      return List.of();
    }
    AlignedTree tree = new AlignedTree(example, values, links);
    if (settings.removeLinks()) {
      LinkRemoval.untangle(tree);
    }
    MergedTree merged = new MergedTree(tree);
    Reordering reordering = new Reordering(tree, example.utterance(), settings.gaps());
    if (tree.isAnchor(ROOT)) {
      boolean bare = tree.scope(ROOT).length == tree.length();
      return bare ? List.of() : List.of(reordering.around(values.language().start()));
    }
    List<Rule> rules = new ArrayList<>();
    for (int node = ROOT; node < tree.size(); node++) {
      if (merged.headsRule(node)) {
        for (List<Integer> holes : cuts(merged, node)) {
          rules.add(reordering.rule(node, holes));
        }
      }
    }
    return List.copyOf(rules);
  }

  /** The grammar that the rules of all examples make: each once, and factored if that is set. */
  public List<Rule> grammar(List<Rule> rules) {
    return settings.factor() ? Factoring.factor(rules) : rules.stream().distinct().toList();
  }

  /** The holes of a node's minimal rule, and of each rule composed from it (Galley et al. 2004). */
  private List<List<Integer>> cuts(MergedTree merged, int node) {
    List<List<Integer>> cuts = new ArrayList<>();
    compose(merged, merged.arguments(node), 0, settings.composition() - 1, cuts);
    return cuts;
  }

  /** Holes are opened from left to right, so that no cut is reached twice. */
  private static void compose(
      MergedTree merged, List<Integer> holes, int from, int spare, List<List<Integer>> cuts) {
    cuts.add(holes);
    for (int i = from; spare > 0 && i < holes.size(); i++) {
      if (merged.headsRule(holes.get(i))) {
        List<Integer> opened = new ArrayList<>(holes.subList(0, i));
        opened.addAll(merged.arguments(holes.get(i)));
        opened.addAll(holes.subList(i + 1, holes.size()));
        compose(merged, opened, i, spare - 1, cuts);
      }
    }
  }
}
