package org.tandemnlp.learning.internal.corpus;

import java.util.BitSet;

/** The starts of some texts, as a Bloom filter. It ends a search that could find none of them. */
public final class Prefixes {
  private static final int BITS_BY_TEXT = 256;
  private static final int MOST_TEXTS = 1 << 20;

  private final BitSet hashes;
  private final int mask;

  /** With room for about so many texts. More only make it err more often. */
  public Prefixes(int texts) {
    mask = Integer.highestOneBit(BITS_BY_TEXT * Math.min(MOST_TEXTS, texts + 1)) - 1;
    hashes = new BitSet(mask + 1);
  }

  public void add(String text) {
    // Each step gives the String.hashCode of one more start.
    for (int i = 0, hash = 0; i < text.length(); i++) {
      hash = 31 * hash + text.charAt(i);
      hashes.set(hash & mask);
    }
  }

  /** False only if no text starts so. */
  public boolean mayHave(String start) {
    return start.isEmpty() || hashes.get(start.hashCode() & mask);
  }
}
