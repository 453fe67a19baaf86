package org.tandemnlp.learning.internal.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.mrl.internal.Term;

/**
 * The nodes of an example's meaning that its mentions supply. Such a node comes whole from the
 * sentence, so no rule needs to spell it.
 *
 * <p>Equal values are paired in order, as far as they can be (the longest common subsequence), and
 * the rest as they come. No two anchors share a word, and none lies within another.
 */
public final class Anchors {
  private final @Nullable Mention[] mentions;
  private final boolean[] nodeTaken;
  private final boolean[] wordTaken;
  private final List<Term> nodes;

  public Anchors(Example example, Values values) {
    nodes = example.meaning().nodes();
    mentions = new Mention[nodes.size()];
    nodeTaken = new boolean[nodes.size()];
    wordTaken = new boolean[example.utterance().length()];
    List<Mention> candidates = new ArrayList<>(example.utterance().mentions());
    candidates.sort(Comparator.comparingInt(Mention::start).thenComparingInt(m -> -m.end()));
    boolean[][] fits = fits(candidates, values);
    pairInOrder(candidates, fits);
    for (int node = 0; node < nodes.size(); node++) {
      for (int m = 0; m < candidates.size(); m++) {
        if (fits[node][m]) {
          take(node, candidates.get(m));
        }
      }
    }
  }

  /** The mention that supplies a node, if one does. */
  public @Nullable Mention of(int node) {
    return mentions[node];
  }

  /** Whether a node is an anchor or lies within one. */
  public boolean covers(int node) {
    return nodeTaken[node];
  }

  private boolean[][] fits(List<Mention> candidates, Values values) {
    @Nullable String[] texts = new String[nodes.size()];
    boolean[][] fits = new boolean[nodes.size()][candidates.size()];
    for (int m = 0; m < candidates.size(); m++) {
      for (Term reading : values.readings(candidates.get(m))) {
        String text = values.language().canonical(reading);
        for (int node = 0; node < nodes.size(); node++) {
          if (sameType(reading, node, values)) {
            texts[node] =
                texts[node] != null ? texts[node] : values.language().canonical(nodes.get(node));
            fits[node][m] |= text.equals(texts[node]);
          }
        }
      }
    }
    return fits;
  }

  private boolean sameType(Term reading, int node, Values values) {
    return values.language().accepts(nodes.get(node).type(), reading.type());
  }

  private void pairInOrder(List<Mention> candidates, boolean[][] fits) {
    int count = candidates.size();
    int[][] best = new int[nodes.size() + 1][count + 1];
    for (int node = nodes.size() - 1; node >= 0; node--) {
      for (int m = count - 1; m >= 0; m--) {
        int width = candidates.get(m).end() - candidates.get(m).start();
        int paired = fits[node][m] ? width + best[node + 1][after(candidates, m)] : 0;
        best[node][m] = Math.max(paired, Math.max(best[node + 1][m], best[node][m + 1]));
      }
    }
    for (int node = 0, m = 0; node < nodes.size() && m < count; ) {
      int width = candidates.get(m).end() - candidates.get(m).start();
      if (fits[node][m] && best[node][m] == width + best[node + 1][after(candidates, m)]) {
        take(node++, candidates.get(m));
        m = after(candidates, m);
      } else if (best[node][m] == best[node + 1][m]) {
        node++;
      } else {
        m++;
      }
    }
  }

  private static int after(List<Mention> candidates, int m) {
    int next = m + 1;
    while (next < candidates.size() && candidates.get(next).start() < candidates.get(m).end()) {
      next++;
    }
    return next;
  }

  private void take(int node, Mention mention) {
    int last = node + nodes.get(node).nodes().size();
    if (isFree(nodeTaken, node, last) && isFree(wordTaken, mention.start(), mention.end())) {
      Arrays.fill(nodeTaken, node, last, true);
      Arrays.fill(wordTaken, mention.start(), mention.end(), true);
      mentions[node] = mention;
    }
  }

  private static boolean isFree(boolean[] taken, int from, int to) {
    for (int i = from; i < to; i++) {
      if (taken[i]) {
        return false;
      }
    }
    return true;
  }
}
