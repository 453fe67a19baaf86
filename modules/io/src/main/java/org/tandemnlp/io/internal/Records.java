package org.tandemnlp.io.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts lines into the cells of a table. */
sealed interface Records permits CsvRecords, TsvRecords {
  /** The most lines that a header, or a cell of TSV, may run on for. */
  int MOST_LINES = 100;

  /** The cells of a record, and how many of the lines to come it takes too. */
  record Cut(List<String> cells, int moreLines) {}

  /** The cells of the next record, or null after the last. */
  @Nullable List<String> next();

  /** A cell, spelt so that it is read back as it is. */
  String spell(String cell);
}
