/**
 * The formal language of the meanings, as the rest of Tandem sees it.
 *
 * <p>Text comes in, and a {@link org.tandemnlp.mrl.internal.Term} goes out: a tree of typed {@link
 * org.tandemnlp.mrl.internal.Production productions}, which holds nothing that a sentence would not
 * speak of. Start at {@link org.tandemnlp.mrl.internal.Language}, which reads, writes and compares
 * terms.
 *
 * <p>The packages below implement it, each using only those before it: {@code lexer}, {@code
 * grammar}, {@code json}, one for each notation, {@code treebank}, {@code variables}, and {@code
 * load}, which chooses among them.
 */
package org.tandemnlp.mrl.internal;
