package org.tandemnlp.learning.internal.induce;

import org.tandemnlp.io.internal.InputException;

/**
 * How rules are taken from aligned examples.
 *
 * @param removeLinks whether to drop the cheapest links that would force nodes to merge
 * @param gaps whether unaligned words become gaps, rather than words that a rule demands
 * @param factor whether {@link RuleExtractor#grammar} factors the rules
 * @param composition the most minimal rules that are joined in one; 1 gives minimal rules only
 */
public record ExtractionSettings(
    boolean removeLinks, boolean gaps, boolean factor, int composition) {
  public ExtractionSettings {
    if (composition < 1) {
      throw new InputException("composition must be at least 1, not " + composition);
    }
  }
}
