package org.tandemnlp.annotators.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Cells;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.Typography;

/** Makes one corpus of any number of files, and gathers the faults of their rows. */
public final class CorpusBuilder {
  private final Corpus.Options options;
  private final Faults faults;
  private final RasaData rasa = new RasaData();
  private final List<Pair> read = new ArrayList<>();

  public CorpusBuilder(Corpus.Options options, Faults faults) {
    this.options = options;
    this.faults = faults;
  }

  /** Whether lines that nobody has read from are Rasa's training data. */
  public static boolean isRasa(Lines lines) {
    return RasaFile.recognizes(lines);
  }

  /** Takes over the lines, and closes them. It is false if they held nothing of use. */
  public boolean read(Lines lines) {
    int before = read.size() + rasa.size();
    try (lines) {
      if (Corpus.isXml(lines.name())) {
        read.addAll(WaspCorpus.read(lines, options, faults));
      } else if (isRasa(lines)) {
        RasaFile.read(lines, rasa, faults);
      } else {
        read.addAll(readTable(lines));
      }
    }
    return read.size() + rasa.size() > before;
  }

  public void add(List<Pair> pairs) {
    read.addAll(pairs);
  }

  /** Every usable row so far, whether or not it {@linkplain Pair#isWaiting is waiting}. */
  public List<Pair> rows() {
    return Stream.concat(read.stream(), rasa.pairs().stream()).toList();
  }

  /** A corpus to learn from or to test on, which has some pairs, all with a fold or none. */
  public Corpus build(String location, boolean skipInvalid, Consumer<String> warnings) {
    List<Pair> rows = rows();
    List<Pair> waiting = rows.stream().filter(Pair::isWaiting).toList();
    boolean folded = rows.stream().anyMatch(row -> !row.isWaiting() && row.fold() != null);
    List<Pair> pairs = new ArrayList<>();
    for (Pair row : rows) {
      if (row.isWaiting()) {
        continue;
      }
      if (folded && row.fold() == null) {
        faults.add(
            row.source()
                + ":"
                + row.line()
                + ": has no fold, though other rows do. Give all or none a fold.");
      } else {
        pairs.add(row);
      }
    }
    if (pairs.isEmpty() && faults.count() > 0) {
      throw faults.refusal("No example can be used. Correct the lines above.");
    }
    if (pairs.isEmpty()) {
      throw InputException.in(
          location,
          waiting.isEmpty()
              ? "has no examples. Add sentences with their meanings."
              : "has no sentence with a meaning yet. Give some a meaning, or name the column that"
                  + " holds them with --meaning-column.");
    }
    faults.settle(skipInvalid, warnings);
    if (!waiting.isEmpty()) {
      warnings.accept(
          waiting.size() == 1
              ? "Passed over 1 sentence that is waiting for a meaning."
              : "Passed over " + waiting.size() + " sentences that are waiting for a meaning.");
    }
    return new Corpus(pairs, waiting, rasa.names(warnings));
  }

  private List<Pair> readTable(Lines lines) {
    List<Pair> pairs = new ArrayList<>();
    try (Table table =
        Table.open(
            lines,
            List.of(options.sentenceColumn(), options.meaningColumn()),
            "Name the columns so, or give their names with --sentence-column and --meaning-column.")) {
      table.forEach(row -> pairs.add(pair(row, pairs.size() + 1)), faults);
    }
    return pairs;
  }

  private Pair pair(Row row, int number) {
    String id = Cells.unguarded(row.get("id"));
    return new Pair(
        id.isEmpty() ? Integer.toString(number) : id,
        Typography.plain(Cells.unguarded(row.require(options.sentenceColumn()))),
        Typography.formalLines(Cells.unguarded(row.get(options.meaningColumn()))),
        fold(row),
        row.source(),
        Math.toIntExact(row.line()),
        Now.of(row));
  }

  private static @Nullable Integer fold(Row row) {
    String cell = row.get("fold");
    if (cell.isEmpty()) {
      return null;
    }
    // Spreadsheets and data frames write 3 as 3.0, 3,00 or 3.00E+00.
    if (cell.matches("[0-9]{1,9}([.,]0{1,2})?|[0-9][.,][0-9]{1,9}[eE]\\+?0?[0-8]")) {
      BigDecimal number = new BigDecimal(cell.replace(',', '.'));
      if (number.stripTrailingZeros().scale() <= 0) {
        return number.intValue();
      }
    }
    throw row.problem("the fold \"" + cell + "\" is not a whole number. Number the folds from 0.");
  }
}
