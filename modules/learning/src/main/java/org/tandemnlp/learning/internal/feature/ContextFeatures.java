package org.tandemnlp.learning.internal.feature;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.linear.Features;
import org.tandemnlp.learning.internal.linear.Name;

/**
 * The features that a step takes from the words around its position. None of them looks at two
 * words at once, so what a word adds to a step can be worked out once and kept.
 *
 * @param index the first of its entries in a word's table; it has one for each side that it looks
 *     at
 */
public record ContextFeatures(int index, Names names) {
  /** How many words a window holds. */
  public static final int WINDOW = 4;

  /** Where a word lies, from a step's position. */
  public enum Side {
    AT,
    BEFORE,
    FARTHER_BEFORE
  }

  /**
   * The step's half of each feature.
   *
   * @param always features that do not look at the sentence
   * @param word is paired with the word that the step takes
   * @param edge is paired with the words on either side of the step's position
   * @param window is paired with the few words before that position
   */
  record Names(List<Name> always, @Nullable Name word, @Nullable Name edge, @Nullable Name window) {
    static Names of(List<Name> always) {
      return new Names(always, /* word= */ null, /* edge= */ null, /* window= */ null);
    }

    Names withWord(Name name) {
      return new Names(always, name, edge, window);
    }

    Names withEdge(Name name) {
      return new Names(always, word, name, window);
    }

    Names withWindow(Name name) {
      return new Names(always, word, edge, name);
    }

    /** A hash of {@code always} and {@code edge}, which decide the rest. */
    long identity() {
      long key = edge == null ? 0 : edge.hash();
      for (Name name : always) {
        key = 31 * key + name.hash();
      }
      return key;
    }
  }

  /** The features that one word gives. */
  public void features(WordType word, Side side, Features features) {
    if (side == Side.AT) {
      names.always.forEach(features::add);
      if (names.word != null) {
        features.add(names.word, word.word, 1);
      }
    }
    if (names.edge != null && side != Side.FARTHER_BEFORE) {
      features.add(names.edge, side == Side.AT ? word.before : word.after, 1);
    }
    if (names.window != null && side != Side.AT) {
      features.add(names.window, word.soonAfter, 1);
    }
  }

  int entries() {
    return names.window != null ? 3 : names.edge != null ? 2 : 1;
  }

  /** How many words before a position give features. */
  public int reach(int position) {
    return Math.min(position + 1, names.window != null ? WINDOW : names.edge != null ? 1 : 0);
  }

  public static Side side(int back) {
    return back == 0 ? Side.AT : back == 1 ? Side.BEFORE : Side.FARTHER_BEFORE;
  }
}
