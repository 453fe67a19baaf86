package org.tandemnlp.annotators.internal;

import org.jspecify.annotations.Nullable;

/** A sentence with its meaning, and where it was read. The fold is null if the corpus has none. */
public record Pair(
    String id, String sentence, String meaning, @Nullable Integer fold, String source, int line) {}
