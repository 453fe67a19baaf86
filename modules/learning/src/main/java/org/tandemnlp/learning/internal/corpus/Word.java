package org.tandemnlp.learning.internal.corpus;

/**
 * A word as the front stages left it.
 *
 * @param begin where it starts in its utterance's text
 * @param form the word in lower case, or the label of its class
 * @param stem its stem or lemma, or the label of its class
 */
public record Word(int begin, int end, String form, String stem) {}
