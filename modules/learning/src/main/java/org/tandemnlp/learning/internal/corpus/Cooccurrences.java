package org.tandemnlp.learning.internal.corpus;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How words and parts of meanings go together in the examples. A part, here a <em>concept</em>, is
 * the shape of a fragment or one of its atoms, and is known by its index.
 */
public final class Cooccurrences {
  /** The counts for one word, or for one place and what fills it. */
  public static final class Row {
    public static final Row EMPTY = new Row(0, new int[0], new float[0], new float[0]);

    private final int sentences;
    private final int[] concepts;
    private final float[] together;
    private final float[] linked;

    /** Counts that are taken off these. Copying the arrays for each example would fill the heap. */
    private final @Nullable Row left;

    /** The arrays run in step, sorted by concept, and belong to the row from now on. */
    public Row(int sentences, int[] concepts, float[] together, float[] linked) {
      this(sentences, concepts, together, linked, null);
    }

    private Row(
        int sentences, int[] concepts, float[] together, float[] linked, @Nullable Row left) {
      this.left = left;
      this.sentences = sentences;
      this.concepts = concepts;
      this.together = together;
      this.linked = linked;
    }

    /** In how many examples the word occurs, or how often the place is filled. */
    public int sentences() {
      return sentences;
    }

    public int size() {
      return concepts.length;
    }

    public int concept(int entry) {
      return concepts[entry];
    }

    /** In how many examples the word and the entry's concept both occur. */
    public float together(int entry) {
      return together[entry] - (left == null ? 0 : left.togetherWith(concepts[entry]));
    }

    /** How often the aligner expects the two to be linked. */
    public float linked(int entry) {
      int own = left == null ? -1 : left.find(concepts[entry]);
      return left == null || own < 0
          ? linked[entry]
          : Math.max(0, linked[entry] - left.linked[own]);
    }

    /** The entry of a concept, or a negative number. */
    public int find(int concept) {
      return Arrays.binarySearch(concepts, concept);
    }

    public float togetherWith(int concept) {
      int entry = find(concept);
      return entry < 0 ? 0 : together(entry);
    }

    /** This row without the counts of another, all of whose concepts it has. */
    public Row minus(Row other) {
      return new Row(sentences - other.sentences, concepts, together, linked, other);
    }
  }

  /** The word that every sentence is taken to hold, so that its row counts the concepts. */
  public static final String EVERY = "";

  private static final String ANY_PLACE = place("");

  private final List<String> concepts;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Map<String, Row> rows;
  private final Lookalikes lookalikes;

  public Cooccurrences(List<String> concepts, Map<String, Row> rows) {
    this.concepts = List.copyOf(concepts);
    this.rows = new HashMap<>(rows);
    lookalikes =
        new Lookalikes(rows.keySet().stream().filter(row -> !row.startsWith(ANY_PLACE)).toList());
    concepts.forEach(concept -> indexes.put(concept, indexes.size()));
  }

  public static Cooccurrences none() {
    return new Cooccurrences(List.of(), Map.of());
  }

  public List<String> concepts() {
    return concepts;
  }

  public SortedMap<String, Row> rows() {
    return new TreeMap<>(rows);
  }

  /** The index of a concept, or -1 if no example has it. */
  public int index(String concept) {
    return indexes.getOrDefault(concept, -1);
  }

  /** The chance that a concept fills any place. */
  public double anywhere(int concept, @Nullable Map<String, Row> own) {
    return estimate(ANY_PLACE, concept, own, 1.0 / (concepts.size() + 1));
  }

  /** The log of the chance that a concept fills a place, smoothed as by Witten and Bell. */
  public double chance(String place, int concept, @Nullable Map<String, Row> own, double anywhere) {
    return Math.log(estimate(place, concept, own, anywhere));
  }

  private double estimate(String place, int concept, @Nullable Map<String, Row> own, double prior) {
    Row row = rows.getOrDefault(place, Row.EMPTY);
    Row left = own == null ? Row.EMPTY : own.getOrDefault(place, Row.EMPTY);
    double count = row.togetherWith(concept) - left.togetherWith(concept);
    double kinds = row.size() + 1;
    return (count + kinds * prior) / (row.sentences - left.sentences + kinds);
  }

  /** The concept under which an atom is counted, apart from the shape that has only that atom. */
  public static String atom(String atom) {
    return "any " + atom;
  }

  /** The concept under which the values of a category are counted. */
  public static String value(String category) {
    return "<" + category + ">";
  }

  /** The row that counts what fills a place. No word has a tab. The empty place is any place. */
  public static String place(String place) {
    return "\t" + place;
  }

  /** Whether some word is in just the examples that have a concept. */
  public boolean hasOwnWord(String concept) {
    int index = index(concept);
    float count = row(EVERY, null).togetherWith(index);
    return rows.entrySet().stream()
        .anyMatch(
            row ->
                !row.getKey().startsWith(ANY_PLACE)
                    && row.getValue().sentences == count
                    && row.getValue().togetherWith(index) == count);
  }

  /** The known word to read an unknown one as, if there is one. */
  public @Nullable String nearest(String token, @Nullable Map<String, Row> own) {
    return lookalikes.of(token, known -> row(known, own).sentences);
  }

  /**
   * The counts for a word.
   *
   * @param own the counts of the example that the word is in, which are left out so that it looks
   *     as a new sentence would; null for a new sentence
   */
  public Row row(String token, @Nullable Map<String, Row> own) {
    Row row = rows.getOrDefault(token, Row.EMPTY);
    return own == null ? row : row.minus(own.getOrDefault(token, Row.EMPTY));
  }
}
