package org.tandemnlp.learning.internal.induce;

import static org.tandemnlp.learning.internal.induce.AlignedTree.NONE;
import static org.tandemnlp.learning.internal.induce.AlignedTree.ROOT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Removes the cheapest set of links that leaves no node interrupted (Silveira 2010, 5.5.2). A link
 * costs its probability.
 *
 * <p>No node is interrupted just when each child has a stretch of its parent's words to itself. So
 * the heaviest links that a node can keep over a stretch are found by walking along it, and at each
 * word either moving on or giving a stretch to a child that has had none.
 *
 * <p>An anchor's links always stay. Where anchors interrupt each other, their nodes still merge.
 */
final class LinkRemoval {
  /** The search is exact unless more than six children of one node are tangled at one word. */
  private static final int MOST_STATES = 64;

  /** The words whose links stay. The set is never changed. */
  private record Kept(double weight, BitSet words) {
    static final Kept NOTHING = new Kept(0, new BitSet());

    Kept and(Kept other) {
      BitSet both = (BitSet) words.clone();
      both.or(other.words);
      return new Kept(weight + other.weight, both);
    }

    Kept orHeavier(Kept other) {
      return other.weight > weight ? other : this;
    }
  }

  private record Stretch(int node, int from) {}

  private final AlignedTree tree;
  private final int[][] scopes;
  private final Map<Stretch, Kept[]> known = new HashMap<>();

  private LinkRemoval(AlignedTree tree) {
    this.tree = tree;
    scopes = IntStream.range(0, tree.size()).mapToObj(tree::scope).toArray(int[][]::new);
  }

  static void untangle(AlignedTree tree) {
    if (interrupted(tree) == 0) {
      return;
    }
    int[] linked = tree.scope(ROOT);
    BitSet kept = new LinkRemoval(tree).heaviest(ROOT, 0)[linked.length].words;
    Map<Integer, Integer> removed = new LinkedHashMap<>();
    for (int word : linked) {
      if (!kept.get(word) && !tree.isAnchor(tree.owner(word))) {
        removed.put(word, tree.owner(word));
        tree.setOwner(word, NONE);
      }
    }
    removed.forEach((word, node) -> restoreIfHarmless(tree, word, node));
  }

  /** A link may have been given up for a node that its anchors force to merge anyway. */
  private static void restoreIfHarmless(AlignedTree tree, int word, int node) {
    long before = interrupted(tree);
    tree.setOwner(word, node);
    if (interrupted(tree) > before) {
      tree.setOwner(word, NONE);
    }
  }

  private static long interrupted(AlignedTree tree) {
    return IntStream.range(0, tree.size()).filter(tree::isInterrupted).count();
  }

  /** What a node can keep from one place in its scope up to each later place. */
  private Kept[] heaviest(int node, int from) {
    Kept[] heaviest = known.get(new Stretch(node, from));
    if (heaviest == null) {
      heaviest = new Walk(node).from(from);
      known.put(new Stretch(node, from), heaviest);
    }
    return heaviest;
  }

  private Kept link(int word) {
    BitSet words = new BitSet();
    words.set(word);
    // An anchor outweighs all other links together.
    boolean anchor = tree.isAnchor(tree.owner(word));
    return new Kept(anchor ? tree.length() : tree.probability(word), words);
  }

  /** One walk along a node's scope. A state is the set of children that have had their stretch. */
  private final class Walk {
    private final int[] scope;
    private final List<Integer> children;
    private final List<Map<BitSet, Kept>> states = new ArrayList<>();

    Walk(int node) {
      scope = scopes[node];
      children = tree.children(node);
      for (int at = 0; at <= scope.length; at++) {
        states.add(new LinkedHashMap<>());
      }
    }

    Kept[] from(int from) {
      Kept[] heaviest = new Kept[scope.length + 1];
      reach(from, new BitSet(), Kept.NOTHING);
      for (int at = from; at <= scope.length; at++) {
        List<Map.Entry<BitSet, Kept>> ranked = new ArrayList<>(states.get(at).entrySet());
        ranked.sort(Comparator.comparingDouble(state -> -state.getValue().weight));
        heaviest[at] = ranked.get(0).getValue();
        for (int i = 0; at < scope.length && i < Math.min(MOST_STATES, ranked.size()); i++) {
          step(at, ranked.get(i).getKey(), ranked.get(i).getValue());
        }
      }
      return heaviest;
    }

    private void step(int at, BitSet served, Kept kept) {
      int word = scope[at];
      int child = children.stream().filter(c -> tree.dominates(c, word)).findFirst().orElse(NONE);
      reach(at + 1, served, child == NONE ? kept.and(link(word)) : kept);
      if (child != NONE && !served.get(child)) {
        BitSet more = (BitSet) served.clone();
        more.set(child);
        int first = Arrays.binarySearch(scopes[child], word);
        Kept[] inner = heaviest(child, first);
        for (int last = first; last < scopes[child].length; last++) {
          int next = Arrays.binarySearch(scope, scopes[child][last]) + 1;
          reach(next, more, kept.and(inner[last + 1]));
        }
      }
    }

    /** Forgets the children with no word ahead, so that a long list needs few states. */
    private void reach(int at, BitSet served, Kept kept) {
      BitSet state = new BitSet();
      for (int c = served.nextSetBit(0);
          c >= 0 && at < scope.length;
          c = served.nextSetBit(c + 1)) {
        state.set(c, scopes[c][scopes[c].length - 1] >= scope[at]);
      }
      states.get(at).merge(state, kept, Kept::orHeavier);
    }
  }
}
