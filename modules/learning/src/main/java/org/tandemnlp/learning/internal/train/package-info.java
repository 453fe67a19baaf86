/**
 * Training. Aligned examples come in; a model and a {@link Summary} go out.
 *
 * <p>Start with {@link Learner}. It runs {@code FirstPassTrainer}, then {@code Trainer}, which is
 * inside–outside on the free and the forced forest, then {@code Calibrator}. The hyperparameters
 * are the constants at the top of each. {@link RelativeFrequency} is the published estimator.
 */
package org.tandemnlp.learning.internal.train;
