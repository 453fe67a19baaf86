package org.tandemnlp.learning.internal.corpus;

/** The words of a sentence from start up to end. */
public record Span(int start, int end) {
  public int length() {
    return end - start;
  }

  public boolean contains(int word) {
    return start <= word && word < end;
  }

  public boolean isEmpty() {
    return start == end;
  }
}
