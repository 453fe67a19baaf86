package org.tandemnlp.learning.internal.corpus;

/**
 * The words from start up to end, which stand for a value that can go into the meaning.
 *
 * @param value a number in plain decimal notation, an identifier as written, or a name's meaning
 * @param category the type of a name; otherwise "number" or "identifier"
 */
public record Mention(int start, int end, Kind kind, String value, String category) {
  /** What found it. */
  public enum Kind {
    NUMBER,
    IDENTIFIER,
    NAME
  }
}
