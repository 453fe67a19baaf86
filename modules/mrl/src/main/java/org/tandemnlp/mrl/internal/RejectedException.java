package org.tandemnlp.mrl.internal;

import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;

/** A text is not in the formal language. The message gives the column and the cause. */
public final class RejectedException extends InputException {
  private static final long serialVersionUID = 1L;

  public RejectedException(String message) {
    super(Faults.shortened(message));
  }

  /** It is an answer, not a fault of the program, and a corpus may bring a great many. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
