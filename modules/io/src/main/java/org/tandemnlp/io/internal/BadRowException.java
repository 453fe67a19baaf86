package org.tandemnlp.io.internal;

/** One line, or row of a {@link Table}, is malformed, and those after it can still be read. */
public final class BadRowException extends InputException {
  private static final long serialVersionUID = 1L;

  private final long line;

  public BadRowException(String source, long line, String problem) {
    super(source + ":" + line + ": " + problem);
    this.line = line;
  }

  public long line() {
    return line;
  }
}
