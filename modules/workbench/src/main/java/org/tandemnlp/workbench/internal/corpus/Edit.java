package org.tandemnlp.workbench.internal.corpus;

/**
 * A change to one row. Others may have moved the row meanwhile, so it is found by what it says, and
 * an index only chooses among equal rows.
 */
public sealed interface Edit {
  /** A new last row. */
  record Add(Example example) implements Edit {}

  /** Other words in a row, whose other columns stay. */
  record Change(int index, Example from, Example to) implements Edit {}

  /** Takes a whole row out. */
  record Remove(int index, Example example) implements Edit {}

  /** Puts a row that was removed back, as it was written. */
  record Reinsert(int index, Example example, String record) implements Edit {}
}
