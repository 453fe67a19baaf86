/**
 * Every feature. A sentence and a part of the grammar come in; pairs of names with values go out,
 * and somebody else holds their weights.
 *
 * <p>Start with {@link Key}, the table of all stored keys. Features fire in four places: {@link
 * FirstPassFeatures} for the {@link FirstPass}; {@link FactorLabel} for the forest, through {@link
 * FragmentFeatures}, {@link StepFeatures}, {@link AttachmentFeatures} and {@link Axioms}; {@link
 * RerankerFeatures} for a whole meaning; and {@link ConfidenceFeatures}. A {@link FeatureExtractor}
 * holds them for one grammar, and a {@link SentenceContext} is what they can see. To add a feature,
 * add a key and fire it.
 */
package org.tandemnlp.learning.internal.feature;
