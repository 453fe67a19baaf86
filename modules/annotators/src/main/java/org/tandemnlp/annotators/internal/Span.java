package org.tandemnlp.annotators.internal;

/** A word by its UTF-16 offsets, with its {@linkplain Spelling#fold folded} form. */
public record Span(int begin, int end, String folded) {}
