package org.tandemnlp.mrl.internal.brackets;

import java.util.List;
import org.tandemnlp.mrl.internal.lexer.PlainLexer;

/** A meaning as its brackets shape it, before there is a grammar. */
sealed interface BracketTree {
  /**
   * A token, with its class if it is a number or a string, and an empty class if it is a symbol.
   */
  record Leaf(String text, String tokenClass) implements BracketTree {
    boolean isSymbol() {
      return tokenClass.isEmpty();
    }
  }

  /** An operator with its arguments. */
  record Branch(Form form, List<BracketTree> arguments) implements BracketTree {}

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
      return !separator.isEmpty() && !PlainLexer.isDelimiter(separator);
    }

    /** What the user would call it. */
    String operator() {
      return head.isEmpty() ? separator : head;
    }
  }
}
