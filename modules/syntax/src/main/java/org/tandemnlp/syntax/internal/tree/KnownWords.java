package org.tandemnlp.syntax.internal.tree;

/** The words that a parser or a tagger has seen, which show how it wants a text cut. */
public interface KnownWords {
  KnownWords NONE = word -> false;

  boolean knows(String word);

  /** Whether it can do nothing with any other word. */
  default boolean isClosed() {
    return false;
  }
}
