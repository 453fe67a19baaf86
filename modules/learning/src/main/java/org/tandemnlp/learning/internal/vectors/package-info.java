/**
 * Word vectors. A table comes in, from {@link EnglishVectors} or a {@link VectorFile}; {@link
 * WordVectors} go out, small enough for a model file.
 *
 * <p>Start with {@link WordVectors}. A {@link Thesaurus} finds the known words that are nearest to
 * a new one.
 */
package org.tandemnlp.learning.internal.vectors;
