package org.tandemnlp.learning.internal.vectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

/** Finds, among the words of the examples, the one that a new word is nearest to in meaning. */
public final class Thesaurus {
  public static final Thesaurus NONE = new Thesaurus(WordVectors.NONE, Map.of());

  /** The stem of a known word, and the cosine between that word and the new one. */
  public record Synonym(String stem, double similarity) {}

  private record Entry(String stem, float[] vector) {}

  private final WordVectors vectors;
  private final SortedMap<String, String> stems = new TreeMap<>();
  private final List<Entry> entries = new ArrayList<>();

  /** Takes the known words, each with its stem. */
  public Thesaurus(WordVectors vectors, Map<String, String> known) {
    this.vectors = vectors;
    known.forEach(
        (form, stem) -> {
          if (vectors.has(form)) {
            stems.put(form, stem);
          }
        });
    stems.forEach((form, stem) -> entries.add(new Entry(stem, vectors.of(form))));
  }

  public WordVectors vectors() {
    return vectors;
  }

  /** The nearest word whose stem is allowed; null if the new word has no vector of its own. */
  public @Nullable Synonym nearest(String form, Predicate<String> allowed) {
    if (!vectors.has(form)) {
      return null;
    }
    float[] vector = vectors.of(form);
    Synonym nearest = null;
    for (Entry entry : entries) {
      double similarity = WordVectors.dot(vector, entry.vector);
      if ((nearest == null || similarity > nearest.similarity) && allowed.test(entry.stem)) {
        nearest = new Synonym(entry.stem, similarity);
      }
    }
    return nearest;
  }

  public void write(Packer out) {
    vectors.write(out);
    out.list(stems.entrySet(), word -> out.text(word.getKey()).text(word.getValue()));
  }

  public static Thesaurus read(Unpacker in) {
    return new Thesaurus(WordVectors.read(in), in.map(in::text, in::text));
  }
}
