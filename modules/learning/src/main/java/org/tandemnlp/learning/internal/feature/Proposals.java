package org.tandemnlp.learning.internal.feature;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.linear.SegmentLattice;
import org.tandemnlp.learning.internal.linear.SemiMarkovCrf.Segment;

/** What the {@link FirstPass} makes of one sentence. */
public final class Proposals {
  /** Those of a model that has no first pass. Every feature that they give is zero. */
  public static final Proposals NONE = new Proposals(new float[0], new float[0], null);

  /** The chance of a concept that the first pass has no class for. */
  static final float UNKNOWN = -1;

  /** No chance counts as lower, so that the grammar can still overrule it. */
  private static final double LEAST = 1e-6;

  private final float[] roots;
  private final float[] atoms;
  private final @Nullable SegmentLattice lattice;

  Proposals(float[] roots, float[] atoms, @Nullable SegmentLattice lattice) {
    this.roots = roots;
    this.atoms = atoms;
    this.lattice = lattice;
  }

  public boolean exist() {
    return roots.length > 0;
  }

  static double log(double chance) {
    return Math.log(chance > LEAST ? chance : LEAST);
  }

  /** The chance that a shape is the root, or {@link #UNKNOWN}. */
  double root(int concept) {
    return concept < 0 || concept >= roots.length ? UNKNOWN : roots[concept];
  }

  /** The chance that an atom is in the meaning, or {@link #UNKNOWN}. */
  double occurs(int concept) {
    return concept < 0 || concept >= atoms.length ? UNKNOWN : atoms[concept];
  }

  /** The stretches whose marginal reaches a floor. */
  public List<Segment> segments(double floor) {
    return lattice == null ? List.of() : lattice.likely(floor);
  }

  double marginal(Segment segment) {
    return Objects.requireNonNull(lattice).marginal(segment);
  }

  /**
   * With {@link #logOutside} for the other words, these sum to the log chance of a segmentation.
   */
  double logChance(Segment segment) {
    return log(Objects.requireNonNull(lattice).chance(segment));
  }

  public double logOutside(int word) {
    return lattice == null ? 0 : log(lattice.outsideChance(word));
  }
}
