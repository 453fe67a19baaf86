/**
 * Context-free grammars, and the languages that they define.
 *
 * <p>A notation's reader gives its alternatives to {@code GrammarBuilder}. The {@code Grammar} that
 * comes out, with a lexer, makes a {@code ContextFreeLanguage}: start there. {@code MeaningParser}
 * reads text by Earley's algorithm, {@code Printer} writes it, and {@code LanguageCodec} stores the
 * language in a model.
 */
package org.tandemnlp.mrl.internal.grammar;
