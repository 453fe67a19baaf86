package org.tandemnlp.workbench.internal.view;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** A model knows words by their stems, such as "goali". This gives a reader the words back. */
public final class WholeWords {
  private final NavigableSet<String> words = new TreeSet<>();

  /** The words are those that the stems were made of. */
  public WholeWords(Collection<String> words) {
    words.forEach(word -> this.words.add(word.toLowerCase(Locale.ROOT)));
  }

  /** The shortest word that begins with the stem. A stemmer may have changed its last letter. */
  public String of(String stem) {
    return shortest(stem)
        .or(
            () ->
                stem.length() > 2
                    ? shortest(stem.substring(0, stem.length() - 1))
                    : Optional.empty())
        .orElse(stem);
  }

  private Optional<String> shortest(String start) {
    return words.subSet(start, start + Character.MAX_VALUE).stream()
        .min(Comparator.comparingInt(String::length));
  }
}
