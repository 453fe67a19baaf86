package org.tandemnlp.learning.internal.vectors;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;

/**
 * Reads word vectors in the text format of word2vec, fastText and GloVe: a word and its numbers on
 * each line, perhaps after a line with the two sizes.
 */
public final class VectorFile {
  /** Such files put the commonest words first, and so many fit in a model's 8 MB. */
  static final int MOST_WORDS = 50_000;

  static final int MOST_DIMENSIONS = 1024;

  private static final Pattern SIZES = Pattern.compile("[0-9]+[ \t]+[0-9]+");
  private static final Pattern NUMBER = Pattern.compile("[-+.0-9eE]*[0-9]");

  private VectorFile() {}

  /** Of words that differ only in case, the first counts. */
  public static WordVectors read(String location) {
    Map<String, float[]> rows = new LinkedHashMap<>();
    try (Lines lines = TextFile.lines(location, null)) {
      int dimensions = 0;
      for (String line = lines.next();
          line != null && rows.size() < MOST_WORDS;
          line = lines.next()) {
        String[] fields = line.trim().split("[ \t]+", -1);
        if (!line.isBlank()
            && !(rows.isEmpty() && SIZES.matcher(line.trim()).matches())
            && !isPhrase(fields, dimensions)) {
          dimensions = dimensions == 0 ? fields.length - 1 : dimensions;
          rows.putIfAbsent(
              Typography.normalized(fields[0], Normalizer.Form.NFC).toLowerCase(Locale.ROOT),
              numbers(fields, dimensions, lines));
        }
      }
    }
    if (rows.isEmpty()) {
      throw InputException.in(
          location,
          "holds no word vectors. Give a text file with a word and its numbers on each line.");
    }
    return Reduction.of(List.copyOf(rows.keySet()), List.copyOf(rows.values()));
  }

  /** GloVe's largest file has entries such as ". . .", which no word of a sentence can be. */
  private static boolean isPhrase(String[] fields, int dimensions) {
    return dimensions > 0
        && fields.length > dimensions + 1
        && !NUMBER.matcher(fields[fields.length - dimensions - 1]).matches();
  }

  private static float[] numbers(String[] fields, int dimensions, Lines lines) {
    if (dimensions < 2 || dimensions > MOST_DIMENSIONS) {
      throw fault(
          lines, "expected a word and from 2 to " + MOST_DIMENSIONS + " numbers, parted by spaces");
    }
    if (fields.length != dimensions + 1) {
      throw fault(
          lines,
          "has "
              + (fields.length - 1)
              + " numbers after the word, where the first line has "
              + dimensions);
    }
    float[] numbers = new float[dimensions];
    for (int d = 0; d < dimensions; d++) {
      try {
        numbers[d] = Float.parseFloat(fields[d + 1]);
      } catch (NumberFormatException e) {
        numbers[d] = Float.NaN;
      }
      if (!Float.isFinite(numbers[d])) {
        throw fault(lines, "field " + (d + 2) + " is not a number with a decimal point");
      }
    }
    return numbers;
  }

  private static InputException fault(Lines lines, String cause) {
    return new InputException(
        lines.name()
            + ":"
            + lines.number()
            + ": "
            + cause
            + ". Give the text form of the vectors (.vec or .txt), unpacked.");
  }
}
