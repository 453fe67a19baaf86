package org.tandemnlp.transfer.internal.morphology;

import java.util.List;

/**
 * A token, or a part of a contraction, between two points of the lattice.
 *
 * @param parses what the Portuguese dictionary makes of the word
 */
record Arc(int from, int to, String word, Token token, List<Morphology.Parsed> parses) {}
