package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tandemnlp.annotators.internal.text.Spelling;

/** A word by its UTF-16 offsets, with its {@linkplain Spelling#fold folded} form. */
public record Span(int begin, int end, String folded) {
  /** The same places, with another form of each word. */
  public static List<Span> map(List<Span> words, UnaryOperator<String> form) {
    List<Span> mapped = new ArrayList<>(words.size());
    words.forEach(word -> mapped.add(new Span(word.begin, word.end, form.apply(word.folded))));
    return mapped;
  }
}
