package org.tandemnlp.mrl.internal;

import java.util.List;

/** A meaning as its brackets shape it, before there is a grammar. */
sealed interface Tree {
  /**
   * A token, with its class if it is a number or a string, and an empty class if it is a symbol.
   */
  record Leaf(String text, String tokenClass) implements Tree {
    boolean isSymbol() {
      return tokenClass.isEmpty();
    }
  }

  /** An operator with its arguments. */
  record Branch(Form form, List<Tree> arguments) implements Tree {}

  /**
   * How an operator is written, whatever its arity. Any part may be empty.
   *
   * @param call whether the head stands before the bracket
   * @param separator a comma, a semicolon or an infix operator
   */
  record Form(String head, boolean call, String open, String close, String separator) {
    Form separatedBy(String other) {
      return new Form(head, call, open, close, other);
    }

    boolean isInfix() {
      return !separator.isEmpty() && !PlainLexis.isDelimiter(separator);
    }

    /** What the user would call it. */
    String operator() {
      return head.isEmpty() ? separator : head;
    }
  }
}
