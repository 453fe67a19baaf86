package org.tandemnlp.syntax.internal.treebank;

import java.util.Comparator;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.syntax.internal.tree.Tree;

/**
 * A symbol of a binarised treebank grammar.
 *
 * @param marks what refines the label: its parent, and the siblings that a part remembers
 */
record Symbol(Kind kind, String label, String marks) implements Comparable<Symbol> {
  static final Symbol ROOT = new Symbol(Kind.PHRASE, Tree.ROOT, "");

  private static final Comparator<Symbol> ORDER =
      Comparator.comparing(Symbol::kind).thenComparing(Symbol::label).thenComparing(Symbol::marks);

  /** A part is the first children of a phrase, and leaves no node in a tree. */
  enum Kind {
    PHRASE,
    TAG,
    PART
  }

  Symbol coarse() {
    return new Symbol(kind, label, "");
  }

  @Override
  public int compareTo(Symbol other) {
    return ORDER.compare(this, other);
  }

  void write(Packer out) {
    out.text(kind.name()).text(label).text(marks);
  }

  static Symbol read(Unpacker in) {
    return new Symbol(Kind.valueOf(in.text()), in.text(), in.text());
  }
}
