package org.tandemnlp.learning.internal.repertoire;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How words and parts of meanings go together in the examples. A part, here a <em>subject</em>, is
 * the shape of a fragment or one of its atoms, and is known by its index.
 */
public final class Affinities {
  /** The counts for one word, or for one place and what fills it. */
  public static final class Row {
    public static final Row EMPTY = new Row(0, new int[0], new float[0], new float[0]);

    private final int sentences;
    private final int[] subjects;
    private final float[] together;
    private final float[] linked;

    /** Counts that are taken off these. Copying the arrays for each example would fill the heap. */
    private final @Nullable Row left;

    /** The arrays run in step, sorted by subject, and belong to the row from now on. */
    public Row(int sentences, int[] subjects, float[] together, float[] linked) {
      this(sentences, subjects, together, linked, null);
    }

    private Row(
        int sentences, int[] subjects, float[] together, float[] linked, @Nullable Row left) {
      this.left = left;
      this.sentences = sentences;
      this.subjects = subjects;
      this.together = together;
      this.linked = linked;
    }

    /** In how many examples the word occurs, or how often the place is filled. */
    public int sentences() {
      return sentences;
    }

    public int size() {
      return subjects.length;
    }

    public int subject(int entry) {
      return subjects[entry];
    }

    /** In how many examples the word and the entry's subject both occur. */
    public float together(int entry) {
      return together[entry] - (left == null ? 0 : left.togetherWith(subjects[entry]));
    }

    /** How often the aligner expects the two to be linked. */
    public float linked(int entry) {
      int own = left == null ? -1 : left.find(subjects[entry]);
      return left == null || own < 0
          ? linked[entry]
          : Math.max(0, linked[entry] - left.linked[own]);
    }

    /** The entry of a subject, or a negative number. */
    public int find(int subject) {
      return Arrays.binarySearch(subjects, subject);
    }

    public float togetherWith(int subject) {
      int entry = find(subject);
      return entry < 0 ? 0 : together(entry);
    }

    /** This row without the counts of another, all of whose subjects it has. */
    public Row minus(Row other) {
      return new Row(sentences - other.sentences, subjects, together, linked, other);
    }
  }

  /** The word that every sentence is taken to hold, so that its row counts the subjects. */
  public static final String EVERY = "";

  private static final String ANY_PLACE = Census.place("");

  private final List<String> subjects;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Map<String, Row> rows;
  private final Lookalikes lookalikes;

  public Affinities(List<String> subjects, Map<String, Row> rows) {
    this.subjects = List.copyOf(subjects);
    this.rows = new HashMap<>(rows);
    lookalikes =
        new Lookalikes(rows.keySet().stream().filter(row -> !row.startsWith(ANY_PLACE)).toList());
    subjects.forEach(subject -> indexes.put(subject, indexes.size()));
  }

  public static Affinities none() {
    return new Affinities(List.of(), Map.of());
  }

  public List<String> subjects() {
    return subjects;
  }

  public SortedMap<String, Row> rows() {
    return new TreeMap<>(rows);
  }

  /** The index of a subject, or -1 if no example has it. */
  public int index(String subject) {
    return indexes.getOrDefault(subject, -1);
  }

  /** The chance that a subject fills any place. */
  public double anywhere(int subject, @Nullable Map<String, Row> own) {
    return estimate(ANY_PLACE, subject, own, 1.0 / (subjects.size() + 1));
  }

  /** The log of the chance that a subject fills a place, smoothed as by Witten and Bell. */
  public double chance(String place, int subject, @Nullable Map<String, Row> own, double anywhere) {
    return Math.log(estimate(place, subject, own, anywhere));
  }

  private double estimate(String place, int subject, @Nullable Map<String, Row> own, double prior) {
    Row row = rows.getOrDefault(place, Row.EMPTY);
    Row left = own == null ? Row.EMPTY : own.getOrDefault(place, Row.EMPTY);
    double count = row.togetherWith(subject) - left.togetherWith(subject);
    double kinds = row.size() + 1;
    return (count + kinds * prior) / (row.sentences - left.sentences + kinds);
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
