package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.KeyTable;

/**
 * Phrases with values, found in a sentence at a cost that hardly grows with their number.
 *
 * <p>An edge is a folded word, or one character of a script without spaces, where a name may be cut
 * one way alone and another in a sentence. Points and hyphens inside a phrase do not count, so "St.
 * Denis", "St Denis" and "St-Denis" are one name. The trie lies flat, as the sorted paths to its
 * leaves.
 */
public final class PhraseTrie<V> {
  /** The words from {@code from} up to, but not including, {@code to}. */
  public record Match<V>(int from, int to, V value) {}

  /** Ends each edge of a path. */
  private static final char END = 0;

  /** A shorter word with one more letter is too often another word. */
  private static final int SHORTEST_ROOT = 5;

  private final KeyTable paths;
  private final IntFunction<V> values;

  /** Takes the {@link #path} of each phrase with a number, and the value for each number. */
  public PhraseTrie(KeyTable paths, IntFunction<V> values) {
    this.paths = paths;
    this.values = values;
  }

  /** Collects phrases. */
  public static final class Builder<V> {
    private final WordScanner scanner;
    private final KeyTable.Builder paths = new KeyTable.Builder();
    private final List<V> values = new ArrayList<>();

    public Builder(String language) {
      scanner = WordScanner.of(language);
    }

    public void put(String phrase, V value) {
      paths.add(path(scanner.runs(phrase)), values.size());
      values.add(value);
    }

    public PhraseTrie<V> build() {
      return new PhraseTrie<>(paths.build(), values::get);
    }
  }

  /** The key of a phrase with these words. */
  public static String path(List<WordSpan> words) {
    StringBuilder path = new StringBuilder();
    for (WordSpan word : words) {
      path.append(path.isEmpty() || !isJoint(word) ? edges(word) : "");
    }
    return path.toString();
  }

  /** Every value of every phrase that starts at the word, the shorter phrases first. */
  public List<Match<V>> startingAt(List<WordSpan> words, int from) {
    List<Match<V>> matches = new ArrayList<>(0);
    String path = "";
    for (int i = from; i < words.size(); i++) {
      if (i == from || !isJoint(words.get(i))) {
        path += edges(words.get(i));
        if (!add(path, from, i + 1, matches)) {
          break;
        }
      }
    }
    return matches;
  }

  /** The phrases that start at the word, if their last word loses its last letter. */
  public List<Match<V>> withOneMoreLetter(List<WordSpan> words, int from) {
    List<Match<V>> matches = new ArrayList<>(0);
    String path = "";
    for (int i = from; i < words.size() && paths.find(path) != null; i++) {
      String word = words.get(i).folded();
      if (word.length() > SHORTEST_ROOT && Character.isLetter(word.charAt(word.length() - 1))) {
        add(path + word.substring(0, word.length() - 1) + END, from, i + 1, matches);
      }
      path += i > from && isJoint(words.get(i)) ? "" : edges(words.get(i));
    }
    return matches;
  }

  /** Returns whether the trie has the path. */
  private boolean add(String path, int from, int to, List<Match<V>> matches) {
    int[] found = paths.find(path);
    for (int i = 0; found != null && i < found.length; i++) {
      matches.add(new Match<>(from, to, values.apply(found[i])));
    }
    return found != null;
  }

  /** From left to right, the longest phrases that do not overlap, each with its first value. */
  public List<Match<V>> longest(List<WordSpan> words) {
    List<Match<V>> chosen = new ArrayList<>();
    for (int from = 0; from < words.size(); ) {
      Match<V> best = longestAt(words, from);
      if (best != null) {
        chosen.add(best);
      }
      from = best == null ? from + 1 : best.to();
    }
    return chosen;
  }

  public @Nullable Match<V> longestAt(List<WordSpan> words, int from) {
    Match<V> best = null;
    for (Match<V> match : startingAt(words, from)) {
      best = best == null || match.to() > best.to() ? match : best;
    }
    return best;
  }

  private static String edges(WordSpan word) {
    if (!UnspacedScripts.isRun(word.folded())) {
      return word.folded() + END;
    }
    StringBuilder edges = new StringBuilder();
    word.folded().codePoints().forEach(letter -> edges.appendCodePoint(letter).append(END));
    return edges.toString();
  }

  private static boolean isJoint(WordSpan word) {
    return word.folded().equals("-") || word.folded().equals(".");
  }
}
