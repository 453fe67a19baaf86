/**
 * The two forests of a sentence. The grammar, the weights and a sentence come in; a hypergraph of
 * derivations goes out.
 *
 * <p>Start with {@link Intersection}, which hands the chart parser a network over a sentence. The
 * {@link FreeNetwork} gives every meaning that the rules chosen by the {@link RuleFilter} can
 * build. The {@link ForcedNetwork} gives only the derivations of one meaning, which is forced
 * decoding. Both take their edge weights from the same {@link Potentials}, and their beams from
 * {@link Searches}.
 */
package org.tandemnlp.learning.internal.search;
