/**
 * What is learned, and its file. A {@link Model} comes in, and bytes go out; or the other way
 * round.
 *
 * <p>Start with {@link Model}, then {@link ModelFile}; {@code Section} lists the parts of a file.
 * {@link RuleListing} and {@link JoshuaGrammar} write the rules for people and for another decoder.
 */
package org.tandemnlp.learning.internal.model;
