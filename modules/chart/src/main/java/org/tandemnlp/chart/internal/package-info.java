/**
 * Weighted chart parsing, for any grammar. A {@link Network} of automata and one sentence's {@link
 * Input} come in; a {@link Forest} goes out, which is a hypergraph with every derivation that the
 * beam kept.
 *
 * <p>Start with {@link Forest}, where inside, outside, Viterbi and counting are each one short
 * loop. {@link KBest} is the lazy k-best algorithm of Huang and Chiang 2005, and {@link Marginals}
 * sums the derivations that share a {@link Signature}. {@link Earley} is the deduction: it scans,
 * predicts with the {@code Predictor} and completes into a {@code Chart}, from axioms that the
 * input offers, and the {@code PosteriorPruner} makes the forest of that.
 */
package org.tandemnlp.chart.internal;
