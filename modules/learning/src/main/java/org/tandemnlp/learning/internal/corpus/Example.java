package org.tandemnlp.learning.internal.corpus;

import org.tandemnlp.mrl.internal.Term;

/**
 * A sentence and its meaning. A node of the meaning is known by its place in {@link Term#nodes}.
 */
public record Example(Utterance utterance, Term meaning) {}
