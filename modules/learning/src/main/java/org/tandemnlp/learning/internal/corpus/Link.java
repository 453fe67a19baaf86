package org.tandemnlp.learning.internal.corpus;

/** A word of an example, aligned to a node of its meaning. */
public record Link(int word, int node, double probability) {}
