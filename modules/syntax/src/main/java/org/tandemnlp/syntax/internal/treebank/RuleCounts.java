package org.tandemnlp.syntax.internal.treebank;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.syntax.internal.tree.Tree;

/**
 * How often each rule and each tagged word occurs in a treebank, once its labels are refined and
 * its rules binarised.
 *
 * @param rules each a parent followed by one or two children
 */
record RuleCounts(Map<List<Symbol>, Integer> rules, Map<String, Map<Symbol, Integer>> words) {
  private static RuleCounts empty() {
    return new RuleCounts(new LinkedHashMap<>(), new LinkedHashMap<>());
  }

  static RuleCounts of(List<Tree> trees, Settings settings) {
    RuleCounts ruleCounts = empty();
    trees.forEach(tree -> ruleCounts.count(tree, "", settings));
    return ruleCounts;
  }

  private Symbol count(Tree tree, String parent, Settings settings) {
    if (tree.isTag()) {
      boolean split = settings.parents() == Settings.Parents.TAGS;
      Symbol tag = new Symbol(Symbol.Kind.TAG, tree.label(), split ? parent : "");
      words
          .computeIfAbsent(tree.children().get(0).label(), word -> new TreeMap<>())
          .merge(tag, 1, Integer::sum);
      return tag;
    }
    String marks = settings.parents() == Settings.Parents.NONE ? "" : parent;

    Symbol phrase = new Symbol(Symbol.Kind.PHRASE, tree.label(), marks);
    List<Symbol> children = new ArrayList<>();
    for (Tree child : tree.children()) {
      children.add(count(child, tree.label(), settings));
    }
    binarise(phrase, children, settings.markov());
    return phrase;
  }

  /** A part is named by its last children. If it names them all, no probability changes. */
  private void binarise(Symbol phrase, List<Symbol> children, int markov) {
    Symbol left = children.get(0);
    if (children.size() == 1) {
      rules.merge(List.of(phrase, left), 1, Integer::sum);
    }
    for (int end = 2; end <= children.size(); end++) {
      StringBuilder marks = new StringBuilder(phrase.marks()).append(" /");
      for (Symbol child : children.subList(Math.max(0, end - markov), end)) {
        marks.append(' ').append(child.label());
      }
      Symbol parent =
          end == children.size()
              ? phrase
              : new Symbol(Symbol.Kind.PART, phrase.label(), marks.toString());
      rules.merge(List.of(parent, left, children.get(end - 1)), 1, Integer::sum);
      left = parent;
    }
  }

  Map<List<Symbol>, Integer> coarseRules() {
    Map<List<Symbol>, Integer> coarse = new LinkedHashMap<>();
    rules.forEach(
        (rule, n) -> coarse.merge(rule.stream().map(Symbol::coarse).toList(), n, Integer::sum));
    return coarse;
  }

  void write(Packer out) {
    out.list(
        rules.entrySet(),
        rule -> out.list(rule.getKey(), symbol -> symbol.write(out)).number(rule.getValue()));
    out.list(
        words.entrySet(),
        word ->
            out.text(word.getKey())
                .list(
                    word.getValue().entrySet(),
                    tag -> tag.getKey().write(out.number(tag.getValue()))));
  }

  static RuleCounts read(Unpacker in) {
    RuleCounts ruleCounts = empty();
    for (int left = in.number(); left > 0; left--) {
      ruleCounts.rules.put(in.list(() -> Symbol.read(in)), in.number());
    }
    for (int left = in.number(); left > 0; left--) {
      Map<Symbol, Integer> tags = new TreeMap<>();
      ruleCounts.words.put(in.text(), tags);
      for (int more = in.number(); more > 0; more--) {
        int count = in.number();
        tags.put(Symbol.read(in), count);
      }
    }
    return ruleCounts;
  }
}
