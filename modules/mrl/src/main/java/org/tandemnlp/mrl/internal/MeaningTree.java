package org.tandemnlp.mrl.internal;

import java.util.List;

/**
 * A meaning as its reader sees it. Unlike a {@link Term}, it shows nothing of how the grammar cuts
 * the text into productions.
 *
 * @param text the name of an operator or a key, or a value without its quotes and escapes
 */
public record MeaningTree(Kind kind, String text, List<MeaningTree> children) {
  /** These are the kinds of the public {@code Parse.Node}, by the same names. */
  public enum Kind {
    OPERATOR,
    OBJECT,
    KEY,
    LIST,
    STRING,
    NUMBER,
    BOOLEAN,
    NULL,
    SYMBOL,
    VARIABLE
  }

  public static MeaningTree leaf(Kind kind, String text) {
    return new MeaningTree(kind, text, List.of());
  }

  /** Whether two trees differ at most in the names of their variables. */
  public boolean resembles(MeaningTree other) {
    if (kind != other.kind
        || children.size() != other.children.size()
        || (kind != Kind.VARIABLE && !text.equals(other.text))) {
      return false;
    }
    for (int i = 0; i < children.size(); i++) {
      if (!children.get(i).resembles(other.children.get(i))) {
        return false;
      }
    }
    return true;
  }
}
