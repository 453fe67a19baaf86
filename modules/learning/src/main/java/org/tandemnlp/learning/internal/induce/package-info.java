/**
 * Grammar induction. Aligned examples come in; a rule inventory and the counts of co-occurrence go
 * out.
 *
 * <p>The default learner runs {@link TextPlaceInducer}, {@link GrammarInducer} and {@link
 * CooccurrenceCounter}, in that order. {@link RuleExtractor} is the published method's extraction
 * of minimal and composed rules (Galley et al. 2004).
 */
package org.tandemnlp.learning.internal.induce;
