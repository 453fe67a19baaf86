package org.tandemnlp.annotators.internal;

import org.tandemnlp.io.internal.InputException;

/** The stages do not fit each other or the model, so every document would fail alike. */
public final class PipelineException extends InputException {
  private static final long serialVersionUID = 1L;

  public PipelineException(String message) {
    super(message);
  }
}
