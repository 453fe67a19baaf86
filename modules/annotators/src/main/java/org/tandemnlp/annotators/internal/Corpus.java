package org.tandemnlp.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Cells;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.type.Example;

/**
 * Sentences with their meanings, in the order of their file.
 *
 * @param waiting the sentences that have no meaning yet, as pairs whose meaning is empty
 */
public record Corpus(List<Pair> pairs, List<Pair> waiting) {
  /**
   * How to read a corpus. In XML, the language picks the {@code nl} element, and the meaning column
   * picks the {@code mrl} element by its {@code lang}; either may be left out if there is one.
   */
  public record Options(
      String sentenceColumn,
      String meaningColumn,
      @Nullable String language,
      @Nullable Charset encoding) {
    public static final Options DEFAULT = new Options("sentence", "meaning", null, null);
  }

  public Corpus {
    pairs = List.copyOf(pairs);
    waiting = List.copyOf(waiting);
  }

  public Corpus(List<Pair> pairs) {
    this(pairs, List.of());
  }

  public static Corpus read(Path file) {
    return read(file.toString(), Options.DEFAULT);
  }

  /** Reads TSV, CSV, JSON Lines or WASP's XML from a path or {@code classpath:}. Never empty. */
  public static Corpus read(String location, Options options) {
    return read(TextFile.lines(location, options.encoding()), options);
  }

  /** Takes over the lines, and closes them. */
  public static Corpus read(Lines lines, Options options) {
    Faults faults = new Faults();
    List<Pair> rows = rows(lines, options, faults);
    return of(rows, faults, lines.name(), false, Monitor.current().warnings());
  }

  /**
   * Every usable row, in order, whether or not it {@linkplain Pair#isWaiting is waiting}. There may
   * be none. Takes over the lines, and closes them.
   *
   * @param faults hears of the other rows
   */
  public static List<Pair> rows(Lines lines, Options options, Faults faults) {
    try (lines) {
      return isXml(lines.name())
          ? WaspCorpus.read(lines, options, faults)
          : readTable(lines, options, faults);
    }
  }

  /**
   * A corpus to learn from or to test on, which has some pairs, all with a fold or none.
   *
   * @param faults those of the rows that could not be read
   */
  public static Corpus of(
      List<Pair> rows,
      Faults faults,
      String location,
      boolean skipInvalid,
      Consumer<String> warnings) {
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
    return new Corpus(pairs, waiting);
  }

  public static boolean isXml(String location) {
    return location.toLowerCase(Locale.ROOT).endsWith(".xml");
  }

  /** The same, with a time for the pairs that have none. */
  public Corpus at(@Nullable LocalDateTime now) {
    return new Corpus(
        pairs.stream().map(pair -> pair.at(now)).toList(),
        waiting.stream().map(pair -> pair.at(now)).toList());
  }

  /** The same, and the sentences of a plain text as examples that mean nothing. */
  public Corpus withIrrelevant(Lines lines) {
    StringBuilder read = new StringBuilder();
    try (lines) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        read.append(line).append('\n');
      }
    }
    String text = read.toString();
    List<Integer> folds =
        pairs.stream().map(Pair::fold).filter(Objects::nonNull).distinct().toList();
    List<Pair> all = new ArrayList<>(pairs);
    int[] lineAndOffset = {1, 0};
    SentenceSplitter.split(
        text,
        false,
        (begin, end) -> {
          lineAndOffset[0] +=
              (int) text.substring(lineAndOffset[1], begin).chars().filter(c -> c == '\n').count();
          lineAndOffset[1] = begin;
          all.add(
              new Pair(
                  "irrelevant-" + (all.size() - pairs.size() + 1),
                  Typography.plain(text.substring(begin, end)),
                  Pair.NOTHING,
                  folds.isEmpty() ? null : folds.get(all.size() % folds.size()),
                  lines.name(),
                  lineAndOffset[0]));
        });
    if (all.size() == pairs.size()) {
      throw InputException.in(lines.name(), "has no sentences. Add some that mean nothing.");
    }
    return new Corpus(all, waiting);
  }

  public boolean hasFolds() {
    return pairs.stream().anyMatch(pair -> pair.fold() != null);
  }

  /** Makes an empty CAS one document, with each pair as a line, a Sentence and an Example. */
  public void fill(JCas jcas, String language) {
    List<String> lines = pairs.stream().map(pair -> Typography.plain(pair.sentence())).toList();
    jcas.setDocumentText(String.join("\n", lines));
    jcas.setDocumentLanguage(language);
    int begin = 0;
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      int end = begin + lines.get(i).length();
      Sentence sentence = new Sentence(jcas, begin, end);
      sentence.setId(pair.id());
      sentence.addToIndexes();
      Example example = new Example(jcas, begin, end);
      example.setMeaning(pair.meaning());
      example.setSource(pair.source());
      example.setLine(pair.line());
      example.addToIndexes();
      if (pair.now() != null) {
        Now.mark(jcas, begin, end, pair.now());
      }
      begin = end + 1;
    }
  }

  private static List<Pair> readTable(Lines lines, Options options, Faults faults) {
    List<Pair> pairs = new ArrayList<>();
    try (Table table =
        Table.open(
            lines,
            List.of(options.sentenceColumn(), options.meaningColumn()),
            "Name the columns so, or give their names with --sentence-column and --meaning-column.")) {
      table.forEach(row -> pairs.add(pair(row, pairs.size() + 1, options)), faults);
    }
    return pairs;
  }

  private static Pair pair(Row row, int number, Options options) {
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
    // Spreadsheets and data frames write 3 as 3.0 or 3,00.
    if (!cell.matches("[0-9]{1,9}([.,]0{1,2})?")) {
      throw row.problem(
          "the fold \"" + cell + "\" is not a whole number. Number the folds from 0.");
    }
    return new BigDecimal(cell.replace(',', '.')).intValue();
  }
}
