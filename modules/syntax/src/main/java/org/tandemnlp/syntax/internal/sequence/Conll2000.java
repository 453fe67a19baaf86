package org.tandemnlp.syntax.internal.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.BadRowException;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;

/** Reads CoNLL-2000's format: a word, its tag and its IOB label, and blank lines at the breaks. */
public final class Conll2000 {
  private static final Pattern LABEL = Pattern.compile("O|[BI][-_].+");

  private Conll2000() {}

  /** Reads and closes the lines of a file with all three columns. */
  public static List<Chunked> read(Lines lines) {
    List<Chunked> sentences = new ArrayList<>();
    try (lines) {
      for (Chunked next = next(lines, true); next != null; next = next(lines, true)) {
        sentences.add(next);
      }
    }
    if (sentences.isEmpty()) {
      throw InputException.in(lines.name(), "has no sentences. Write lines like: the DT B-NP");
    }
    return sentences;
  }

  /**
   * The next sentence, or null. Unless it is to be labelled, a third column is passed over.
   *
   * @throws BadRowException for its first bad line, once the whole sentence has been read
   */
  public static @Nullable Chunked next(Lines lines, boolean labelled) {
    Tagged sentence = new Tagged(new ArrayList<>(), new ArrayList<>());
    List<String> labels = new ArrayList<>();
    BadRowException fault = null;
    while (true) {
      try {
        String line = lines.next();
        List<String> fields = line == null ? List.of() : WordShape.words(line);
        if (line == null || (fields.isEmpty() && (fault != null || !labels.isEmpty()))) {
          break;
        }
        if (fault == null && !fields.isEmpty()) {
          labels.add(label(fields, labelled, lines));
          sentence.words().add(fields.get(0));
          sentence.tags().add(fields.get(1));
        }
      } catch (BadRowException e) {
        fault = fault == null ? e : fault;
      }
    }
    if (fault != null) {
      throw fault;
    }
    return labels.isEmpty() ? null : Chunked.fromIob(sentence, labels);
  }

  private static String label(List<String> fields, boolean labelled, Lines lines) {
    if (fields.size() > 3 || fields.size() < (labelled ? 3 : 2)) {
      throw new BadRowException(
          lines.name(),
          lines.number(),
          "has " + fields.size() + " columns. Give a word, its tag and its label: the DT B-NP");
    }
    String label = labelled ? fields.get(2) : Chunked.OUTSIDE;
    if (!LABEL.matcher(label).matches()) {
      throw new BadRowException(
          lines.name(),
          lines.number(),
          Faults.brief(label) + " is not an IOB label, as B-NP, I-NP and O are.");
    }
    return label.length() == 1 ? label : label.charAt(0) + "-" + label.substring(2);
  }
}
