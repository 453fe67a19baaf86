/**
 * Infers a grammar from bracketed meanings, such as {@code f(a, b)} and {@code (f a b)}.
 *
 * <p>Meanings and a lexicon come in, and a grammar goes out. Start at {@code GrammarInference},
 * which lists the steps: {@code BracketReader} finds the trees, {@code ArgumentPositions} notes
 * what stands where, {@code SubstitutionClasses} groups what can stand for each other, and {@code
 * TypeAssignment} writes the productions.
 */
package org.tandemnlp.mrl.internal.brackets;
