package org.tandemnlp.transfer.internal.grammar;

/** A fault in one tree, pair or entry. Whoever is reading it knows the file and line. */
public final class BadRuleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadRuleException(String problem) {
    super(problem);
  }
}
