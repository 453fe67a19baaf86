package org.tandemnlp.io.internal;

/** One row of a {@link Table} is malformed, and the rows after it can still be read. */
public final class BadRowException extends InputException {
  private static final long serialVersionUID = 1L;

  private final long line;

  BadRowException(String source, long line, String problem) {
    super(source + ":" + line + ": " + problem);
    this.line = line;
  }

  public long line() {
    return line;
  }
}
