package org.tandemnlp.learning.internal.say;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tandemnlp.mrl.internal.Term;

/** What a phrasebook still has of the examples' own words, to illustrate a model's rules. */
public final class Excerpts {
  private static final int BEST_LENGTH = 7;

  private final Phrasebook book;

  /** By each production that is anywhere in their fragments. */
  private final Map<Integer, List<Wording>> wordings = new HashMap<>();

  public Excerpts(Phrasebook book) {
    this.book = book;
    for (Wording wording : book.wordings()) {
      if (wording.source() != Wording.Source.FALLBACK && Enclosures.pairUp(wording.words())) {
        wording.rule().fragment().nodes().stream()
            .map(Wording::head)
            .distinct()
            .forEach(head -> wordings.computeIfAbsent(head, h -> new ArrayList<>()).add(wording));
      }
    }
  }

  public Set<String> words() {
    return book.ngrams().words();
  }

  /** A stretch of an example that gives a fragment, with one of some words in it if any has. */
  public Optional<String> of(Term fragment, List<String> wanted) {
    return wordings.getOrDefault(Wording.head(fragment), List.of()).stream()
        .filter(wording -> wording.holds(fragment, book.language()))
        .map(Wording::words)
        .max(Comparator.comparingInt(words -> worth(words, wanted)))
        .map(words -> words.stream().map(w -> new Draft.Token(w, 0, true, List.of())).toList())
        .map(tokens -> book.orthography().join(tokens).replaceFirst("… ?\\.$", "…"));
  }

  private static int worth(List<String> words, List<String> wanted) {
    boolean tells = words.stream().anyMatch(word -> wanted.contains(word.toLowerCase(Locale.ROOT)));
    return (tells ? 100 : 0)
        - Math.abs(words.size() - BEST_LENGTH)
        - 2 * Collections.frequency(words, "…");
  }
}
