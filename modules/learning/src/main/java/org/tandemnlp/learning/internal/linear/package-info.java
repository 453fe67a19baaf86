/**
 * Linear models that know nothing of sentences or meanings. Features come in as pairs of {@link
 * Name}s; scores and trained weights go out.
 *
 * <p>Start with {@link Features} and {@link Weights}, which the forest and the reranker use, and
 * {@link AdaGrad}, which trains them. {@link Classifier} and {@link SemiMarkovCrf} score many
 * labels at once, on a {@link LinearModel}. {@link LogisticRegression} fits the few dense features
 * of a confidence.
 */
package org.tandemnlp.learning.internal.linear;
