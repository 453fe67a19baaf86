/**
 * Meanings that are calls with named arguments, written as JSON or in TOP's brackets.
 *
 * <p>Example meanings come in to {@code CallInference}, and a {@code CallLanguage} goes out: start
 * there. A {@code CallNotation} turns text into a {@code JsonValue} and back, and {@code
 * TermReader} finds the productions for that value. Each production stands for a {@code CallForm},
 * so a call, an argument and a value are one node each, however much punctuation they take.
 */
package org.tandemnlp.mrl.internal.calls;
