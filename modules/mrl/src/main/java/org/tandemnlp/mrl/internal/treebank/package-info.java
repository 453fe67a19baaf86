/**
 * A large grammar, cut down to what one corpus does with it.
 *
 * <p>The language of a published grammar comes in, with examples. A language with the same texts
 * goes out, whose productions are fragments of the examples' trees, as in a tree-substitution
 * grammar read off a treebank. Start at {@code TreebankLanguage}; {@code SubstitutionSites} decides
 * where the trees are cut.
 */
package org.tandemnlp.mrl.internal.treebank;
