package org.tandemnlp.mrl.internal;

import org.tandemnlp.io.internal.InputException;

/** A text is not in the formal language. The message gives the column and the cause. */
public final class RejectedException extends InputException {
  private static final long serialVersionUID = 1L;

  public RejectedException(String message) {
    super(message);
  }
}
