/**
 * The synchronous grammar, with no scores. A {@link RuleInventory} comes in; a {@link
 * CompiledGrammar} goes out, whose rules are automata over words and {@link Nonterminal}s.
 *
 * <p>Start with {@link Rule}, a phrase paired with a fragment of meaning as in Chiang 2007, and
 * {@link Fragments}, which cuts meanings and names the pieces. Then read {@link CompiledRule}, and
 * {@code OpenAutomaton} for the rules that spell out no words. A {@link TextPlace} is where words
 * are copied, and a {@link DerivationNode} is one use of a rule.
 */
package org.tandemnlp.learning.internal.grammar;
