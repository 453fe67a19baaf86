/**
 * Generation. A meaning comes in; sentences that may say it go out, best first.
 *
 * <p>Start with {@link Phrasebook}, which is learned from the same aligned examples as the parser.
 * {@code Composer} fits its rules to a meaning, and {@code Ngrams} ranks the wordings.
 */
package org.tandemnlp.learning.internal.say;
