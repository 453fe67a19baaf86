package org.tandemnlp.syntax.internal.tree;

/** One sentence cannot be parsed. The sentences after it are not affected. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Analysis.Status status;

  public Refusal(Analysis.Status status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  public Analysis analysis() {
    return Analysis.failure(status, String.valueOf(getMessage()));
  }
}
