package org.tandemnlp.chart.internal;

/** A parse took more steps than its {@link Search} allows. */
public final class WorkLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  WorkLimitException(long limit) {
    super("parsing would take more than " + limit + " steps");
  }
}
