/**
 * Reads numbers, dates, times and the like from text, in the manner of Duckling: a table of rules
 * for each language, and one bottom-up chart that applies them.
 *
 * <p>{@link org.tandemnlp.annotators.internal.value.ValueReader} is the way in. {@code Lexer} cuts
 * the text, {@code Figures} and {@code SpeltNumbers} give the first items, and {@code Chart} builds
 * the rest by the rules of a {@code RuleTable}, whose comment explains the tables. They are
 * resources of this package. What a rule computes is in {@code Functions}.
 */
package org.tandemnlp.annotators.internal.value;
