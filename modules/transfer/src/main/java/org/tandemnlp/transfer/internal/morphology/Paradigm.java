package org.tandemnlp.transfer.internal.morphology;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.feature.Features;
import org.tandemnlp.words.internal.Forms;

/**
 * A table of forms, with a column for each set of features and a row for each word or ending.
 *
 * @param rows by lemma, or by {@code ~} and an ending; in a cell, {@code ~} is the stem, and a name
 *     in braces is that form of the word
 */
public record Paradigm(List<Features> columns, Map<String, List<String>> rows) {
  public static final String STEM = "~";

  /** A cell that leaves the form to the next shorter ending. */
  public static final String INHERITED = "_";

  boolean isProductive() {
    return rows.keySet().stream().anyMatch(row -> row.startsWith(STEM));
  }

  /** The form from the word's own row, or else from that of its longest ending. */
  @Nullable String form(String word, int column) {
    String form = cell(word, column, word);
    for (int cut = 0; form == null && cut <= word.length(); cut++) {
      form = cell(STEM + word.substring(cut), column, word.substring(0, cut));
    }
    return form == null ? null : Forms.fill(form, word);
  }

  private @Nullable String cell(String row, int column, String stem) {
    List<String> cells = rows.get(row);
    return cells == null || cells.get(column).equals(INHERITED)
        ? null
        : cells.get(column).replace(STEM, stem);
  }
}
