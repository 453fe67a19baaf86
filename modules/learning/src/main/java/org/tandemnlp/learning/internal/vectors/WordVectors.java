package org.tandemnlp.learning.internal.vectors;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.io.internal.Unpacker;
import org.tandemnlp.learning.internal.linear.Matrix;

/**
 * A vector for each word of a language, near those of the words that mean much the same. Entries
 * are bytes, and every vector has length one. It serves many threads.
 */
public final class WordVectors {
  public static final WordVectors NONE = new WordVectors(List.of(), new byte[0], 0);

  /** Marks a piece that continues a word, in a WordPiece vocabulary (Wu et al. 2016). */
  static final String CONTINUATION = "##";

  /** How many words are looked through for those near another. */
  private static final int COMMON = 10_000;

  private static final int LONGEST_PIECE = 40;
  private static final Pattern JOINT = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern ACCENT = Pattern.compile("\\p{Mn}");

  private final List<String> words;
  private final Map<String, Integer> rows;
  private final byte[] table;
  private final int dimensions;
  private final boolean hasPieces;

  WordVectors(List<String> words, byte[] table, int dimensions) {
    if (table.length != (long) words.size() * dimensions) {
      throw new IllegalArgumentException("the table does not fit the words");
    }
    this.words = words;
    this.table = table;
    this.dimensions = dimensions;
    rows = new HashMap<>(2 * words.size());
    for (int row = 0; row < words.size(); row++) {
      rows.putIfAbsent(words.get(row), row);
    }
    hasPieces = rows.containsKey(CONTINUATION + "s");
  }

  /** They are in the order of their source, which puts the commonest first. */
  public List<String> words() {
    return words;
  }

  /**
   * The other common words whose cosine with one of some words reaches a limit, each with the
   * highest.
   */
  public Map<String, Double> near(Collection<String> some, double least) {
    List<String> known = some.stream().filter(this::has).toList();
    Matrix columns = Matrix.ofColumns(known.stream().map(this::of).toList(), dimensions);
    Map<String, Double> near = new TreeMap<>();
    for (int row = 0; !known.isEmpty() && row < Math.min(COMMON, words.size()); row++) {
      float[] other = new float[dimensions];
      add(row, other);
      double length = Math.sqrt(dot(other, other));
      for (float product : columns.times(other)) {
        String word = words.get(row);
        if (product / length >= least && !some.contains(word) && !word.startsWith(CONTINUATION)) {
          near.merge(word, product / length, Math::max);
        }
      }
    }
    return near;
  }

  /** Whether a word that has no vector gets one from its pieces, as with the English ones. */
  public boolean hasPieces() {
    return hasPieces;
  }

  /** As the lines of a {@link VectorFile}. */
  public List<String> lines() {
    return IntStream.range(0, words.size())
        .mapToObj(
            row ->
                words.get(row)
                    + IntStream.range(0, dimensions)
                        .mapToObj(d -> " " + table[row * dimensions + d])
                        .collect(Collectors.joining()))
        .toList();
  }

  public int dimensions() {
    return dimensions;
  }

  /** Whether a word has a vector of its own, rather than one made of its pieces. */
  public boolean has(String written) {
    return rows.containsKey(written.toLowerCase(Locale.ROOT));
  }

  /** The vector of a word as it is written; all zeros if nothing is known of it. */
  public float[] of(String written) {
    float[] sum = new float[dimensions];
    String word = written.toLowerCase(Locale.ROOT);
    Integer row = rows.get(word);
    if (row != null) {
      add(row, sum);
    } else if (dimensions > 0) {
      for (String part : JOINT.split(word, -1)) {
        addPieces(
            hasPieces
                ? ACCENT.matcher(Typography.normalized(part, Normalizer.Form.NFD)).replaceAll("")
                : part,
            sum);
      }
    }
    return scaled(sum, 1);
  }

  /** Cuts a word into the longest pieces that there are, from the left. */
  private void addPieces(String word, float[] sum) {
    for (int start = 0; start < word.length(); ) {
      int end = hasPieces ? Math.min(word.length(), start + LONGEST_PIECE) : word.length();
      Integer row = rows.get((start == 0 ? "" : CONTINUATION) + word.substring(start, end));
      while (row == null && hasPieces && --end > start) {
        row = rows.get((start == 0 ? "" : CONTINUATION) + word.substring(start, end));
      }
      if (row == null) {
        return;
      }
      add(row, sum);
      start = end;
    }
  }

  private void add(int row, float[] sum) {
    for (int d = 0; d < dimensions; d++) {
      sum[d] += table[row * dimensions + d];
    }
  }

  /** A vector in the same direction with a given length, or all zeros. */
  public static float[] scaled(float[] vector, double length) {
    double norm = Math.sqrt(dot(vector, vector));
    float[] scaled = new float[vector.length];
    for (int d = 0; norm > 0 && d < scaled.length; d++) {
      scaled[d] = (float) (vector[d] * length / norm);
    }
    return scaled;
  }

  public static float dot(float[] one, float[] other) {
    float sum = 0;
    for (int d = 0; d < one.length; d++) {
      sum += one[d] * other[d];
    }
    return sum;
  }

  public void write(Packer out) {
    out.list(words, out::text).bytes(table).number(dimensions);
  }

  public static WordVectors read(Unpacker in) {
    return new WordVectors(in.list(in::text), in.bytes(), in.number());
  }
}
