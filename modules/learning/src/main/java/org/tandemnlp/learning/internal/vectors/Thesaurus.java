package org.tandemnlp.learning.internal.vectors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

/** Finds, among the words of the examples, the one that a new word is nearest to in meaning. */
public final class Thesaurus {
  public static final Thesaurus NONE = new Thesaurus(WordVectors.NONE, Map.of());

  /** The stem of a known word, and the cosine between that word and the new one. */
  public record Synonym(String stem, double similarity) {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Entry(String stem, float[] vector) {}

  private static final int KEPT = 5;
  private static final int MOST_REMEMBERED = 20_000;

  private final Map<String, List<Synonym>> remembered = new ConcurrentHashMap<>();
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

  /** The known words that are nearest to a word, nearest first. It may be among them. */
  public List<Synonym> nearest(String form) {
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    return entries.isEmpty() ? List.of() : remembered.computeIfAbsent(form, this::search);
  }

  private List<Synonym> search(String form) {
    float[] vector = vectors.of(form);
    List<Synonym> nearest = new ArrayList<>();
    for (Entry entry : entries) {
      double similarity = WordVectors.dot(vector, entry.vector);
      if (nearest.size() < KEPT || similarity > nearest.get(KEPT - 1).similarity) {
        nearest.add(new Synonym(entry.stem, similarity));
        nearest.sort(Comparator.comparingDouble(synonym -> -synonym.similarity));
        nearest.subList(Math.min(KEPT, nearest.size()), nearest.size()).clear();
      }
    }
    return List.copyOf(nearest);
  }

  public void write(Packer out) {
    vectors.write(out);
    out.list(stems.entrySet(), word -> out.text(word.getKey()).text(word.getValue()));
  }

  public static Thesaurus read(Unpacker in) {
    return new Thesaurus(WordVectors.read(in), in.map(in::text, in::text));
  }
}
