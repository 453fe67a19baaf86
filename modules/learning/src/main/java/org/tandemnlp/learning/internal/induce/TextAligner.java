package org.tandemnlp.learning.internal.induce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.learning.internal.corpus.Span;
import org.tandemnlp.learning.internal.corpus.Utterance;
import org.tandemnlp.learning.internal.grammar.ValueSpelling;

/** Finds where the literals of a meaning stand in its sentence, whatever their case and marks. */
final class TextAligner {
  /** The most letters that a value may lack of its last word, and the fewest that it then has. */
  static final int LONGEST_ENDING = 2;

  private static final int SHORTEST_STEM = 3;

  private final Utterance utterance;
  private final List<String> letters = new ArrayList<>();

  TextAligner(Utterance utterance) {
    this.utterance = utterance;
    for (int word = 0; word < utterance.length(); word++) {
      letters.add(letters(utterance.written(word, word + 1)));
    }
  }

  static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    ValueSpelling.unaccented(text)
        .codePoints()
        .filter(
            c -> Character.isLetterOrDigit(c) || Character.getType(c) == Character.NON_SPACING_MARK)
        .forEach(letters::appendCodePoint);
    return letters.toString();
  }

  /** The stretches that may have given a value, the most faithful first. */
  List<Span> find(String content) {
    String wanted = letters(content);
    List<Span> found = new ArrayList<>();
    for (int start = 0; start < letters.size(); start++) {
      String spelled = "";
      for (int end = start + 1; end <= letters.size() && wanted.startsWith(spelled); end++) {
        spelled += letters.get(end - 1);
        boolean shortened =
            wanted.length() >= SHORTEST_STEM
                && spelled.startsWith(wanted)
                && spelled.length() <= wanted.length() + LONGEST_ENDING
                && spelled.length() - letters.get(end - 1).length()
                    <= wanted.length() - SHORTEST_STEM;
        Span span = new Span(start, end);
        if (spelled.equals(wanted)
            ? isWithin(span, content) || (hasLetters(start) && hasLetters(end - 1))
            : shortened && hasLetters(start)) {
          found.add(span);
        }
      }
    }
    found.sort(
        Comparator.comparingInt((Span span) -> distance(span, content))
            .thenComparingInt(span -> -span.length()));
    return found;
  }

  private boolean hasLetters(int word) {
    return !letters.get(word).isEmpty();
  }

  private boolean isWithin(Span span, String content) {
    return content.contains(utterance.written(span.start(), span.end()));
  }

  private int distance(Span span, String content) {
    return isWithin(span, content)
        ? 0
        : letters(utterance.written(span.start(), span.end())).equals(letters(content)) ? 1 : 2;
  }

  /**
   * Gives each value a stretch of its own, or null. The longer values choose first, and of equal
   * stretches a value takes the one nearest to those of the values beside it.
   *
   * @param taken the words that no value may have
   */
  @Nullable Span[] align(List<String> contents, BitSet taken) {
    List<List<Span>> found = contents.stream().map(this::find).toList();
    @Nullable Span[] chosen = new Span[contents.size()];
    List<Integer> order =
        IntStream.range(0, chosen.length)
            .boxed()
            .sorted(
                Comparator.comparing((Integer value) -> found.get(value).size() > 1)
                    .thenComparingInt(value -> -contents.get(value).length()))
            .toList();
    for (int value : order) {
      String content = contents.get(value);
      List<Span> free =
          found.get(value).stream()
              .filter(span -> taken.get(span.start(), span.end()).isEmpty())
              .toList();
      chosen[value] =
          free.stream()
              .min(
                  Comparator.comparingInt((Span span) -> distance(span, content))
                      .thenComparingInt(span -> -span.length())
                      .thenComparingInt(span -> disorder(span, value, chosen)))
              .orElse(null);
      Span span = chosen[value];
      if (span != null) {
        taken.set(span.start(), span.end());
      }
    }
    return chosen;
  }

  /** How many of the chosen stretches would lie on the wrong side of this one. */
  private static int disorder(Span span, int value, @Nullable Span[] chosen) {
    int crossed = 0;
    for (int other = 0; other < chosen.length; other++) {
      Span placed = chosen[other];
      crossed += placed != null && (other < value) != (placed.start() < span.start()) ? 1 : 0;
    }
    return crossed;
  }
}
