package org.tandemnlp.workbench.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds where the parts of a text stand in it, since results give them only as text. */
final class Places {
  private static final char TAKEN = '\0';
  private static final Pattern TOKEN = Pattern.compile("([\\p{L}\\p{N}\\p{M}_.-]+)|\\S");

  /** Some characters of a text. */
  record Place(int begin, int end) {
    static final Place NONE = new Place(-1, -1);

    boolean isFound() {
      return begin >= 0;
    }
  }

  private Places() {}

  static List<MatchResult> tokens(String text) {
    return TOKEN.matcher(text).results().toList();
  }

  /** The place of each part of a meaning. No two overlap, and equal ones keep their order. */
  static List<Place> of(List<String> pieces, String whole) {
    List<Place> places = new ArrayList<>(Collections.nCopies(pieces.size(), Place.NONE));
    char[] free = whole.toCharArray();
    List<Integer> longestFirst =
        IntStream.range(0, pieces.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> -pieces.get(i).length()))
            .toList();
    for (int i : longestFirst) {
      String text = new String(free);
      int at = find(pieces.get(i), text);
      Place place =
          at >= 0 ? new Place(at, at + pieces.get(i).length()) : findAlike(pieces.get(i), text);
      if (place.isFound()) {
        Arrays.fill(free, place.begin, place.end, TAKEN);
        places.set(i, place);
      }
    }
    return places;
  }

  /**
   * On its own, a part may have other names for its variables than it has in the whole. If it is a
   * conjunction within another, it also has brackets and an operator that it there lacks.
   */
  private static Place findAlike(String piece, String text) {
    List<MatchResult> wanted = tokens(piece);
    List<MatchResult> given = tokens(text);
    for (int opening = 0; opening <= 2 && opening + 1 < wanted.size(); opening++) {
      List<MatchResult> core = wanted.subList(opening, wanted.size() - Math.min(1, opening));
      Place best = Place.NONE;
      int most = 0;
      for (int at = 0; at + core.size() <= given.size(); at++) {
        int equal = likeness(core, given.subList(at, at + core.size()));
        if (equal > most) {
          most = equal;
          best = new Place(given.get(at).start(), given.get(at + core.size() - 1).end());
        }
      }
      if (best.isFound()) {
        return best;
      }
    }
    return Place.NONE;
  }

  /** How many names are equal; 0 if the first one differs, or anything that is not a name. */
  private static int likeness(List<MatchResult> left, List<MatchResult> right) {
    int equal = 0;
    for (int i = 0; i < left.size(); i++) {
      boolean names = left.get(i).group(1) != null && right.get(i).group(1) != null;
      if (left.get(i).group().equals(right.get(i).group())) {
        equal += names ? 1 : 0;
      } else if (!names || equal == 0) {
        return 0;
      }
    }
    return equal;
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
