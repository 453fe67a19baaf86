package org.tandemnlp.learning.internal.template;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.feature.Features;
import org.tandemnlp.learning.internal.feature.Name;

/**
 * The features of a step. None of them looks at two words at once, so what a word adds to a step
 * can be worked out once and kept.
 *
 * @param index the first of its entries in a word's table; it has one for each side that it looks
 *     at
 * @param always features that do not look at the sentence
 * @param word is paired with the word that the step takes
 * @param edge is paired with the words on either side of the step's position
 * @param window is paired with the few words before that position
 */
public record Cue(
    int index, List<Name> always, @Nullable Name word, @Nullable Name edge, @Nullable Name window) {
  /** How many words a window holds. */
  public static final int WINDOW = 4;

  /** Where a word lies, from a step's position. */
  public enum Side {
    AT,
    BEFORE,
    FARTHER_BEFORE
  }

  /** The features that one word gives. */
  public void features(Token token, Side side, Features features) {
    if (side == Side.AT) {
      always.forEach(features::add);
      if (word != null) {
        features.add(word, token.word, 1);
      }
    }
    if (edge != null && side != Side.FARTHER_BEFORE) {
      features.add(edge, side == Side.AT ? token.before : token.after, 1);
    }
    if (window != null && side != Side.AT) {
      features.add(window, token.soonAfter, 1);
    }
  }

  int entries() {
    return window != null ? 3 : edge != null ? 2 : 1;
  }

  /** How many words before a position give features. */
  public int reach(int position) {
    return Math.min(position + 1, window != null ? WINDOW : edge != null ? 1 : 0);
  }

  public static Side side(int back) {
    return back == 0 ? Side.AT : back == 1 ? Side.BEFORE : Side.FARTHER_BEFORE;
  }
}
