package org.tandemnlp.chart.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The derivations of a forest, heaviest first, each found only when it is asked for (Huang and
 * Chiang 2005, algorithm 3).
 *
 * <p>A node keeps the derivations found so far and a queue of candidates. A candidate is an edge
 * with a rank for each tail; taking one offers its neighbours, one rank further on. Each node drops
 * a derivation whose signature it has already given, so a million ways to the same meaning cost no
 * more than one.
 */
public final class KBest {
  private record Candidate(int edge, int leftRank, int rightRank, double weight)
      implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      int order = Double.compare(other.weight, weight);
      return order != 0 ? order : Integer.compare(edge, other.edge);
    }
  }

  private static final class Ranking {
    final List<Derivation> found = new ArrayList<>(2);
    final Set<Long> signatures = new HashSet<>();
    final PriorityQueue<Candidate> candidates = new PriorityQueue<>();
    @Nullable Candidate last;
  }

  private final Forest forest;
  private final Signature signature;
  private final double[] maxima;
  private final @Nullable Ranking[] rankings;

  /** A stack of nodes, each with the rank that is wanted of it, in place of deep recursion. */
  private final Ints wanted = new Ints();

  private int given;

  public KBest(Forest forest, Signature signature) {
    this.forest = forest;
    this.signature = signature;
    maxima = forest.maxima();
    rankings = new Ranking[forest.nodes()];
  }

  /** The heaviest derivation whose signature has not been given yet. */
  public Optional<Derivation> next() {
    if (forest.isEmpty()) {
      return Optional.empty();
    }
    int rank = given++;
    ask(forest.goal(), rank);
    while (wanted.size() > 0) {
      int node = wanted.get(wanted.size() - 2);
      if (isSettled(node, wanted.get(wanted.size() - 1))) {
        wanted.removeLast();
        wanted.removeLast();
      } else {
        advance(rankingOf(node));
      }
    }
    return Optional.ofNullable(found(forest.goal(), rank));
  }

  /** Whether it is known what a node has at a rank. If not, that is to be found first. */
  private boolean ask(int node, int rank) {
    boolean settled = isSettled(node, rank);
    if (!settled) {
      wanted.add(node);
      wanted.add(rank);
    }
    return settled;
  }

  private boolean isSettled(int node, int rank) {
    Ranking ranking = rankings[node];
    return node == Forest.UNIT
        || (ranking != null
            && (rank < ranking.found.size()
                || (ranking.last == null && ranking.candidates.isEmpty())));
  }

  private @Nullable Derivation found(int node, int rank) {
    if (node == Forest.UNIT) {
      return rank == 0 ? Derivation.EMPTY : null;
    }
    List<Derivation> found = rankingOf(node).found;
    return rank < found.size() ? found.get(rank) : null;
  }

  private boolean askTails(int edge, int leftRank, int rightRank) {
    return ask(forest.left(edge), leftRank) && ask(forest.right(edge), rightRank);
  }

  /** Takes one more candidate of a node, unless it must wait for a tail. */
  private void advance(Ranking ranking) {
    Candidate last = ranking.last;
    if (last != null) {
      // The left rank grows only while the right one is zero, so no pair is offered twice.
      boolean both = last.rightRank == 0;
      if (!askTails(last.edge, last.leftRank, last.rightRank + 1)
          || (both && !askTails(last.edge, last.leftRank + 1, 0))) {
        return;
      }
      offer(ranking, last.edge, last.leftRank, last.rightRank + 1);
      if (both) {
        offer(ranking, last.edge, last.leftRank + 1, 0);
      }
      ranking.last = null;
    }
    Candidate taken = ranking.candidates.peek();
    if (taken == null || !askTails(taken.edge, taken.leftRank, taken.rightRank)) {
      return;
    }
    ranking.last = ranking.candidates.remove();
    Derivation left = found(forest.left(taken.edge), taken.leftRank);
    Derivation right = found(forest.right(taken.edge), taken.rightRank);
    if (left != null && right != null) {
      long own = signature.of(forest.factor(taken.edge), left.signature(), right.signature());
      if (ranking.signatures.add(own)) {
        ranking.found.add(Derivation.of(forest, taken.edge, left, right, own));
      }
    }
  }

  private Ranking rankingOf(int node) {
    Ranking ranking = rankings[node];
    if (ranking == null) {
      ranking = new Ranking();
      rankings[node] = ranking;
      for (int edge = forest.firstEdge(node); edge < forest.firstEdge(node + 1); edge++) {
        double weight = forest.ownWeight(edge) * maxima[forest.left(edge)];
        ranking.candidates.add(new Candidate(edge, 0, 0, weight * maxima[forest.right(edge)]));
      }
    }
    return ranking;
  }

  private void offer(Ranking ranking, int edge, int leftRank, int rightRank) {
    Derivation left = found(forest.left(edge), leftRank);
    Derivation right = found(forest.right(edge), rightRank);
    if (left != null && right != null) {
      double weight = forest.ownWeight(edge) * left.weight() * right.weight();
      ranking.candidates.add(new Candidate(edge, leftRank, rightRank, weight));
    }
  }
}
