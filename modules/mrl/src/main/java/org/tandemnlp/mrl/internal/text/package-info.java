/**
 * Infers a grammar from SQL, or other text whose only sure structure is its brackets.
 *
 * <p>Meanings and a lexicon come in, and a grammar of the templates that they show goes out. It is
 * all in {@code TemplateInference}.
 */
package org.tandemnlp.mrl.internal.text;
