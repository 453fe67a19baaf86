package org.tandemnlp.syntax.internal.treebank;

import java.util.Collections;
import java.util.List;

/**
 * What the lexicon says of a sentence. A word's weight under a tag is P(word | tag) / P(word),
 * which stays near one, so that long sentences do not underflow.
 *
 * @param weights by position and tag
 * @param guesses the likeliest tag of each word
 * @param logScale the sum of log P(word), which turns a weight back into a probability
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record TagWeights(
    List<String> words,
    List<String> tags,
    double[][] weights,
    List<String> guesses,
    double logScale) {
  int length() {
    return words.size();
  }

  double weight(int position, String tag) {
    return weights[position][Collections.binarySearch(tags, tag)];
  }
}
