package org.tandemnlp.transfer.internal.parse;

import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.grammar.ElementaryTree;
import org.tandemnlp.transfer.internal.morphology.Reading;

/** What an edge of the forest adds to a derivation. */
sealed interface Step {
  double weight();

  /** The pair at the root of the derivation. A fragment need fit no start tree. */
  record Start(Anchored root, @Nullable ElementaryTree start) implements Step {
    @Override
    public double weight() {
      return root.weight();
    }
  }

  /** A substitution or an adjunction at a source node. */
  record Attach(Anchored host, int node, Anchored guest) implements Step {
    /** All else being equal, a phrase belongs to the nearer word. */
    private static final double PER_POINT = 0.99;

    @Override
    public double weight() {
      int distance =
          Math.max(
              guest.reading.from() - host.reading.to(), host.reading.from() - guest.reading.to());
      return guest.weight() * Math.pow(PER_POINT, distance);
    }
  }

  /** A word at a leaf other than the anchor. */
  record Fill(Anchored host, int node, Reading word) implements Step {
    @Override
    public double weight() {
      return word.weight();
    }
  }
}
