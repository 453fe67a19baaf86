package org.tandemnlp.learning.internal.grammar;

import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Cooccurrences;
import org.tandemnlp.mrl.internal.Term;

/**
 * How a fragment is written, with no types. Rules of one shape share their weights. A grammar has
 * one object for each shape, so shapes are compared by identity.
 */
public final class Shape {
  /** The shape of the steps of a plain weighted grammar, whose rules share no weights. */
  public static final Shape NONE = new Shape(-1, "", null);

  private final int index;
  private final String text;
  private final @Nullable Term fragment;

  private Shape(int index, String text, @Nullable Term fragment) {
    this.index = index;
    this.text = text;
    this.fragment = fragment;
  }

  static Shape ofFragment(int index, Term fragment) {
    return new Shape(index, Fragments.shape(fragment), fragment);
  }

  /** The shape that all values of a category have. */
  static Shape ofCategory(String category) {
    return new Shape(-1, Cooccurrences.value(category), null);
  }

  /** Its number among the shapes of a grammar's fragments; -1 for a category. */
  public int index() {
    return index;
  }

  public String text() {
    return text;
  }

  /** The first fragment that had it; null for a category. */
  public @Nullable Term fragment() {
    return fragment;
  }
}
