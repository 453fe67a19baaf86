package org.tandemnlp.io.internal;

/** One line, or row of a {@link Table}, is malformed, and those after it can still be read. */
public final class BadRowException extends InputException {
  private static final long serialVersionUID = 1L;

  private final long line;
  private final String problem;
  private final boolean tooLong;

  public BadRowException(String source, long line, String problem) {
    this(source, line, problem, false);
  }

  BadRowException(String source, long line, String problem, boolean tooLong) {
    super(source + ":" + line + ": " + problem);
    this.line = line;
    this.problem = problem;
    this.tooLong = tooLong;
  }

  public long line() {
    return line;
  }

  /** The message without its place. */
  public String problem() {
    return problem;
  }

  /** Whether its length is what is wrong with it. */
  public boolean isTooLong() {
    return tooLong;
  }
}
