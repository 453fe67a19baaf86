package org.tandemnlp.workbench.internal.server;

/** Why a request gets no result. The message is the cause, with what to do. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  Refusal(int status, String cause) {
    super(cause, null, false, false);
    this.status = status;
  }

  int status() {
    return status;
  }
}
