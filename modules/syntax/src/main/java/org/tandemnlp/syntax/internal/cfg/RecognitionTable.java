package org.tandemnlp.syntax.internal.cfg;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Which items of a {@link NormalForm} were recognised over which spans. */
final class RecognitionTable {
  final NormalForm form;
  final List<String> words;
  private final BitSet[][] cells;

  /** Starts with the words, which the grammar must know, and with what can be empty. */
  RecognitionTable(NormalForm form, List<String> words) {
    this.form = form;
    this.words = words;
    cells = new BitSet[words.size() + 1][];
    for (int start = 0; start < cells.length; start++) {
      cells[start] = new BitSet[cells.length - start];
      Arrays.setAll(cells[start], width -> width == 0 ? form.nullable : new BitSet());
      if (start < words.size()) {
        cells[start][1].set(form.word(words.get(start)));
      }
    }
  }

  /** That of an empty span belongs to the grammar, and must not be changed. */
  BitSet cell(int start, int end) {
    return cells[start][end - start];
  }
}
