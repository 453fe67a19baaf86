package org.tandemnlp.learning.internal.feature;

import java.util.BitSet;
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

  /** The log chance of a meaning with no atom at all. */
  private final double logNone;

  Proposals(float[] roots, float[] atoms, @Nullable SegmentLattice lattice) {
    this.roots = roots;
    this.atoms = atoms;
    this.lattice = lattice;
    double log = 0;
    double product = 1;
    for (float chance : atoms) {
      product *= chance > 0 ? Math.max(LEAST, 1.0 - chance) : 1;
      if (product < LEAST) {
        log += Math.log(product);
        product = 1;
      }
    }
    logNone = log + Math.log(product);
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

  /** The log chance that just the atoms among some concepts are in the meaning. */
  double logOccurrences(BitSet concepts) {
    double sum = logNone;
    for (int next = concepts.nextSetBit(0); next >= 0; next = concepts.nextSetBit(next + 1)) {
      double chance = occurs(next);
      sum += chance < 0 ? 0 : log(chance) - log(1 - chance);
    }
    return sum;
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
