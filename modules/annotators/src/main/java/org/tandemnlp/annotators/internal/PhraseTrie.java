package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Phrases with values, found in a sentence at a cost that does not grow with their number.
 *
 * <p>An edge is a folded word, or one character of a script without spaces, where a name may be cut
 * one way alone and another in a sentence. Points and hyphens inside a phrase do not count, so "St.
 * Denis", "St Denis" and "St-Denis" are one name.
 */
public final class PhraseTrie<V> {
  /** The words from {@code from} up to, but not including, {@code to}. */
  public record Match<V>(int from, int to, V value) {}

  private static final class Node<V> {
    Map<String, Node<V>> children = Map.of();
    List<V> values = List.of();
  }

  /** A shorter word with one more letter is too often another word. */
  private static final int SHORTEST_ROOT = 5;

  private final WordScanner scanner;
  private final Node<V> root = new Node<>();

  public PhraseTrie(String language) {
    scanner = WordScanner.of(language);
  }

  public void put(String phrase, V value) {
    put(phrase, UnaryOperator.identity(), value);
  }

  /** Files the phrase under another form of each of its folded words, such as its stem. */
  public void put(String phrase, UnaryOperator<String> form, V value) {
    List<Span> words = Span.map(scanner.runs(phrase, 0, phrase.length()), form);
    Node<V> node = root;
    for (Span word : words) {
      if (node != root && isJoint(word)) {
        continue;
      }
      for (String edge : edges(word)) {
        if (node.children.isEmpty()) {
          node.children = new HashMap<>(2);
        }
        node = node.children.computeIfAbsent(edge, unused -> new Node<>());
      }
    }
    node.values = with(node.values, value);
  }

  /** A list with a value too. Nearly all hold just one, and a large lexicon has many of them. */
  public static <V> List<V> with(@Nullable List<V> values, V value) {
    if (values == null || values.isEmpty()) {
      return List.of(value);
    }
    List<V> more = values.size() == 1 ? new ArrayList<>(values) : values;
    if (!more.contains(value)) {
      more.add(value);
    }
    return more;
  }

  /** Every value of every phrase that starts at the word, the shorter phrases first. */
  public List<Match<V>> startingAt(List<Span> words, int from) {
    List<Match<V>> matches = new ArrayList<>(0);
    Node<V> node = root;
    for (int i = from; node != null && !node.children.isEmpty() && i < words.size(); i++) {
      if (i == from || !isJoint(words.get(i))) {
        node = follow(node, words.get(i));
        for (V value : node == null ? List.<V>of() : node.values) {
          matches.add(new Match<>(from, i + 1, value));
        }
      }
    }
    return matches;
  }

  /** The phrases that start at the word, if their last word loses its last letter. */
  public List<Match<V>> withOneMoreLetter(List<Span> words, int from) {
    List<Match<V>> matches = new ArrayList<>(0);
    Node<V> node = root;
    for (int i = from; node != null && !node.children.isEmpty() && i < words.size(); i++) {
      String word = words.get(i).folded();
      if (word.length() > SHORTEST_ROOT && Character.isLetter(word.charAt(word.length() - 1))) {
        Node<V> last = node.children.get(word.substring(0, word.length() - 1));
        for (V value : last == null ? List.<V>of() : last.values) {
          matches.add(new Match<>(from, i + 1, value));
        }
      }
      node = i > from && isJoint(words.get(i)) ? node : follow(node, words.get(i));
    }
    return matches;
  }

  /** From left to right, the longest phrases that do not overlap, each with its first value. */
  public List<Match<V>> longest(List<Span> words) {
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

  public @Nullable Match<V> longestAt(List<Span> words, int from) {
    Match<V> best = null;
    for (Match<V> match : startingAt(words, from)) {
      best = best == null || match.to() > best.to() ? match : best;
    }
    return best;
  }

  private @Nullable Node<V> follow(Node<V> from, Span word) {
    Node<V> node = from;
    for (String edge : edges(word)) {
      node = node.children.get(edge);
      if (node == null) {
        return null;
      }
    }
    return node;
  }

  private static List<String> edges(Span word) {
    return UnspacedScripts.isRun(word.folded())
        ? word.folded().codePoints().mapToObj(Character::toString).toList()
        : List.of(word.folded());
  }

  private static boolean isJoint(Span word) {
    return word.folded().equals("-") || word.folded().equals(".");
  }
}
