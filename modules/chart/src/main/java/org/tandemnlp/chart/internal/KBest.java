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
  private int given;

  public KBest(Forest forest, Signature signature) {
    this.forest = forest;
    this.signature = signature;
    maxima = forest.maxima();
    rankings = new Ranking[forest.nodes()];
  }

  /** The heaviest derivation whose signature has not been given yet. */
  public Optional<Derivation> next() {
    return forest.isEmpty() ? Optional.empty() : Optional.ofNullable(find(forest.goal(), given++));
  }

  private @Nullable Derivation find(int node, int rank) {
    if (node == Forest.UNIT) {
      return rank == 0 ? Derivation.EMPTY : null;
    }
    Ranking ranking = rankingOf(node);
    while (ranking.found.size() <= rank) {
      if (ranking.last != null) {
        offerNeighbours(ranking, ranking.last);
      }
      Candidate taken = ranking.candidates.poll();
      ranking.last = taken;
      if (taken == null) {
        return null;
      }
      Derivation left = find(forest.left(taken.edge), taken.leftRank);
      Derivation right = find(forest.right(taken.edge), taken.rightRank);
      if (left != null && right != null) {
        long own = signature.of(forest.factor(taken.edge), left.signature(), right.signature());
        if (ranking.signatures.add(own)) {
          ranking.found.add(Derivation.of(forest, taken.edge, left, right, own));
        }
      }
    }
    return ranking.found.get(rank);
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

  /** The left rank grows only while the right one is zero, so no pair is offered twice. */
  private void offerNeighbours(Ranking ranking, Candidate taken) {
    offer(ranking, taken.edge, taken.leftRank, taken.rightRank + 1);
    if (taken.rightRank == 0) {
      offer(ranking, taken.edge, taken.leftRank + 1, 0);
    }
  }

  private void offer(Ranking ranking, int edge, int leftRank, int rightRank) {
    Derivation left = find(forest.left(edge), leftRank);
    Derivation right = find(forest.right(edge), rightRank);
    if (left != null && right != null) {
      double weight = forest.ownWeight(edge) * left.weight() * right.weight();
      ranking.candidates.add(new Candidate(edge, leftRank, rightRank, weight));
    }
  }
}
