package org.tandemnlp.words.internal;

/**
 * An English word in one of its meanings.
 *
 * @param count how often WordNet's tagged texts use it so
 */
public record Sense(Concept concept, String word, int count) {
  public boolean isCapitalized() {
    return Character.isUpperCase(word.charAt(0));
  }
}
