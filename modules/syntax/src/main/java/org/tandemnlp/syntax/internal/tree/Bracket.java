package org.tandemnlp.syntax.internal.tree;

/** A label over the words from start up to end. */
public record Bracket(String label, int start, int end) {}
