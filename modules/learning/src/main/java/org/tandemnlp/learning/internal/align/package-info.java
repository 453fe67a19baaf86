/**
 * Word alignment by EM: IBM models 1 and 2 (Brown et al. 1993) and the HMM (Vogel et al. 1996).
 * Examples come in; links from words to the nodes of their meanings go out.
 *
 * <p>Start with {@link Alignments}. {@link Pharaoh} reads the links of another aligner.
 */
package org.tandemnlp.learning.internal.align;
