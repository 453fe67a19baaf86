/**
 * Decoding. An utterance comes in; a {@link Result} goes out, with meanings, confidences,
 * explanations and doubts.
 *
 * <p>Start with {@link Decoder}, which takes the steps in order. {@link MeaningSearch} takes the
 * likeliest meanings from the forest, and k-best derivations for the runners-up; {@link Ranking}
 * reranks them and gives the confidence.
 */
package org.tandemnlp.learning.internal.decode;
