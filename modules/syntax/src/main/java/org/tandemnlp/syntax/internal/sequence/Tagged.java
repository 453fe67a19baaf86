package org.tandemnlp.syntax.internal.sequence;

import java.util.List;

/** The words of a sentence, with a tag for each. */
public record Tagged(List<String> words, List<String> tags) {}
