package org.tandemnlp.chart.internal;

/**
 * Says which derivations count as the same, by a hash built from the leaves up. The empty
 * derivation's signature is zero.
 */
@FunctionalInterface
public interface Signature {
  /** Tells derivations apart by their factors. */
  Signature DERIVATION = (factor, left, right) -> mix(mix(left + 1) + 3 * mix(right + 2) + factor);

  long of(int factor, long left, long right);

  /** Scrambles a value, one to one. This is the last step of SplitMix64. */
  static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
