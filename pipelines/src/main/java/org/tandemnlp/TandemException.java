package org.tandemnlp;

/** A model or a setting cannot be used. The message says which, why, and what to do. */
public final class TandemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TandemException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }
}
