package org.tandemnlp.learning.internal.feature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.learning.internal.corpus.Word;

/**
 * Finds the fragments that a word looks like: it is a piece of an operator, give or take an ending.
 */
final class OperatorWords {
  /**
   * The shortest start of a word that can make it look like an operator, and the most left over.
   */
  private static final int PREFIX = 4;

  private static final int SUFFIX = 3;

  private record Piece(String text, int fragment) {}

  /** By their first few letters. */
  private final Map<String, List<Piece>> pieces = new HashMap<>();

  OperatorWords(List<FragmentFeatures> fragments) {
    for (FragmentFeatures fragment : fragments) {
      for (String piece : fragment.pieces()) {
        pieces
            .computeIfAbsent(start(piece), start -> new ArrayList<>())
            .add(new Piece(piece, fragment.index()));
      }
    }
  }

  /** The indexes of the fragments. */
  BitSet like(Word word) {
    BitSet found = new BitSet(0);
    for (String spelling : List.of(word.form(), word.stem())) {
      for (Piece piece : pieces.getOrDefault(start(spelling), List.of())) {
        if (piece.text.equals(word.form())
            || isStartOf(word.stem(), piece.text)
            || isStartOf(piece.text, word.form())) {
          found.set(piece.fragment);
        }
      }
    }
    return found;
  }

  private static String start(String word) {
    return word.substring(0, Math.min(PREFIX, word.length()));
  }

  private static boolean isStartOf(String start, String whole) {
    return start.length() >= PREFIX
        && whole.length() <= start.length() + SUFFIX
        && whole.startsWith(start);
  }
}
