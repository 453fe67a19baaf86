package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tandemnlp.annotators.internal.text.Spelling;

/** A word by its UTF-16 offsets, with its {@linkplain Spelling#fold folded} form. */
public record WordSpan(int begin, int end, String folded) {
  /** The same places, with another form of each word. */
  public static List<WordSpan> map(List<WordSpan> words, UnaryOperator<String> form) {
    List<WordSpan> mapped = new ArrayList<>(words.size());
    words.forEach(word -> mapped.add(new WordSpan(word.begin, word.end, form.apply(word.folded))));
    return mapped;
  }
}
