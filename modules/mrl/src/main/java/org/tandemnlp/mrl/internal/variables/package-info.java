/**
 * Languages with variables, shown to the learner as languages without.
 *
 * <p>A context-free language and example meanings come in, and a {@code BindingLanguage} goes out:
 * start there. Text is read as a {@code Formula}, whose variables are numbers. {@code Abstraction}
 * turns that into a tree of {@code Scheme}s, and {@code Instantiation} turns it back.
 */
package org.tandemnlp.mrl.internal.variables;
