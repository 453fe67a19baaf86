package org.tandemnlp.learning.internal.corpus;

import java.util.List;

/**
 * A word as the front stages left it.
 *
 * @param begin where it starts in its utterance's text
 * @param form the word in lower case, or the label of its class
 * @param stem its stem or lemma, or the label of its class
 * @param tags what other annotators say of it, such as its part of speech
 */
public record Word(int begin, int end, String form, String stem, List<String> tags) {
  public Word(int begin, int end, String form, String stem) {
    this(begin, end, form, stem, List.of());
  }
}
