package org.tandemnlp.workbench.internal.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where the parts of a text stand in it, since results give them only as text. */
final class Places {
  private static final char TAKEN = '\0';

  private Places() {}

  /** The start of each piece, or -1. No two overlap, and equal ones keep their order. */
  static int[] of(List<String> pieces, String whole) {
    int[] starts = new int[pieces.size()];
    char[] free = whole.toCharArray();
    List<Integer> longestFirst =
        IntStream.range(0, pieces.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> -pieces.get(i).length()))
            .toList();
    for (int i : longestFirst) {
      starts[i] = find(pieces.get(i), new String(free));
      if (starts[i] >= 0) {
        Arrays.fill(free, starts[i], starts[i] + pieces.get(i).length(), TAKEN);
      }
    }
    return starts;
  }

  /** The first place where a piece is a whole token; failing that, its first place, or -1. */
  static int find(String piece, String text) {
    if (piece.isEmpty()) {
      return -1;
    }
    for (int at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1)) {
      int end = at + piece.length();
      boolean called = end < text.length() && text.charAt(end) == '(' && isInName(text, end - 1);
      if (!cutsName(text, at) && !cutsName(text, end) && !called) {
        return at;
      }
    }
    return text.indexOf(piece);
  }

  private static boolean cutsName(String text, int at) {
    return at > 0 && at < text.length() && isInName(text, at - 1) && isInName(text, at);
  }

  private static boolean isInName(String text, int at) {
    char c = text.charAt(at);
    return Character.isLetterOrDigit(c) || c == '_' || c == '-';
  }
}
