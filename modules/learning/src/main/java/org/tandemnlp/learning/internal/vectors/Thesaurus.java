package org.tandemnlp.learning.internal.vectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.linear.Matrix;

/** Finds, among the words of the examples, the one that a new word is nearest to in meaning. */
public final class Thesaurus {
  public static final Thesaurus NONE = new Thesaurus(WordVectors.NONE, Map.of());

  /** The stem of a known word, and the cosine between that word and the new one. */
  public record Synonym(String stem, double similarity) {}

  private static final int KEPT = 5;
  private static final int MOST_REMEMBERED = 20_000;

  private final Map<String, List<Synonym>> remembered = new ConcurrentHashMap<>();
  private final WordVectors vectors;
  private final SortedMap<String, String> stems = new TreeMap<>();

  /** The stems in the order of their words, and a column for each word. */
  private final List<String> entries;

  private final Matrix columns;

  /** Takes the known words, each with its stem. */
  public Thesaurus(WordVectors vectors, Map<String, String> known) {
    this.vectors = vectors;
    known.forEach(
        (form, stem) -> {
          if (vectors.has(form)) {
            stems.put(form, stem);
          }
        });
    entries = List.copyOf(stems.values());
    columns =
        Matrix.ofColumns(stems.keySet().stream().map(vectors::of).toList(), vectors.dimensions());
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
    float[] cosines = columns.times(vectors.of(form));
    List<Synonym> nearest = new ArrayList<>();
    for (int entry = 0; entry < cosines.length; entry++) {
      int rank = nearest.size();
      while (rank > 0 && cosines[entry] > nearest.get(rank - 1).similarity) {
        rank--;
      }
      if (rank < KEPT) {
        nearest.add(rank, new Synonym(entries.get(entry), cosines[entry]));
        if (nearest.size() > KEPT) {
          nearest.remove(KEPT);
        }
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
