package org.tandemnlp.syntax.internal.cfg;

import java.util.BitSet;
import org.tandemnlp.chart.internal.Ints;
import org.tandemnlp.syntax.internal.tree.Budget;

/** The Cocke–Kasami–Younger recogniser: bottom-up, over the normal form. */
final class Cky {
  private Cky() {}

  static void fill(RecognitionTable table, Budget budget) {
    int length = table.words.size();
    for (int start = length - 1; start >= 0; start--) {
      for (int split = start + 1; split <= length; split++) {
        // Every shorter span from this start has already been extended to here.
        BitSet cell = table.cell(start, split);
        raise(table.form, cell);
        budget.keep(cell.cardinality() + cell.size() / 256);
        extend(table, start, split, budget);
      }
    }
  }

  /** Closes a cell under unary rules, and under pairs whose other half can be empty. */
  private static void raise(NormalForm form, BitSet cell) {
    Ints pending = new Ints();
    cell.stream().forEach(pending::add);
    while (pending.size() > 0) {
      for (int higher : form.items.get(pending.removeLast()).raises) {
        if (!cell.get(higher)) {
          cell.set(higher);
          pending.add(higher);
        }
      }
    }
  }

  /** Pairs each item of a finished cell with the items that start where it ends. */
  private static void extend(RecognitionTable table, int start, int split, Budget budget) {
    Ints seconds = new Ints();
    Ints pairs = new Ints();
    for (int first : table.cell(start, split).stream().toArray()) {
      table
          .form
          .items
          .get(first)
          .pairs
          .forEach(
              (second, pair) -> {
                seconds.add(second);
                pairs.add(pair);
              });
    }
    for (int end = split + 1; end <= table.words.size(); end++) {
      BitSet right = table.cell(split, end);
      BitSet whole = table.cell(start, end);
      budget.spend(pairs.size());
      for (int i = 0; i < pairs.size(); i++) {
        if (right.get(seconds.get(i))) {
          whole.set(pairs.get(i));
        }
      }
    }
  }
}
