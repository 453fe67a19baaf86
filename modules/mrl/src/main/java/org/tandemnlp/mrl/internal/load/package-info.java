/**
 * The ways to come by a language.
 *
 * <p>A grammar file, example meanings or the bytes of a model come in, and a language goes out.
 * Start at {@code Languages}, which recognizes the notation.
 */
package org.tandemnlp.mrl.internal.load;
