package org.tandemnlp.syntax.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares trees with a gold one, as evalb does with Collins's parameters: tags, the root and
 * punctuation do not count, and PRT is ADVP. The gold tags say which words are punctuation, so no
 * sentence is left out for a disagreement about that.
 */
public final class Parseval {
  private static final Set<String> PUNCTUATION = Set.of(",", ":", "``", "''", ".");

  /** For each position, the words before it that count. */
  private final int[] counted;

  private final List<Bracket> wanted;

  public Parseval(Tree gold) {
    List<String> tags = gold.tags();
    counted = new int[tags.size() + 1];
    for (int i = 0; i < tags.size(); i++) {
      counted[i + 1] = counted[i] + (isPunctuation(tags.get(i)) ? 0 : 1);
    }
    wanted = brackets(gold);
  }

  public static boolean isPunctuation(String tag) {
    return PUNCTUATION.contains(tag);
  }

  /** Scores a tree of the same words. With none, every bracket is missed. */
  public MatchCounts score(@Nullable Tree tree) {
    return MatchCounts.of(wanted, tree == null ? List.of() : brackets(tree));
  }

  private List<Bracket> brackets(Tree tree) {
    List<Bracket> brackets = new ArrayList<>();
    collect(tree, 0, brackets);
    return brackets;
  }

  private int collect(Tree tree, int start, List<Bracket> brackets) {
    if (tree.isTag() || tree.isWord()) {
      return start + 1;
    }
    int end = start;
    for (Tree child : tree.children()) {
      end = collect(child, end, brackets);
    }
    if (counted[end] > counted[start] && !tree.label().equals(Tree.ROOT)) {
      String label = tree.label().equals("PRT") ? "ADVP" : tree.label();
      brackets.add(new Bracket(label, counted[start], counted[end]));
    }
    return end;
  }
}
