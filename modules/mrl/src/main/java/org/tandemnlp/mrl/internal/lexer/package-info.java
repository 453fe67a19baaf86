/**
 * The tokens of meanings.
 *
 * <p>A meaning's text comes in, and its {@code Lexeme}s go out, each with its offset, so that a
 * rejection can name the column. Start at {@code MeaningLexer}.
 */
package org.tandemnlp.mrl.internal.lexer;
