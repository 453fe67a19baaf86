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
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.type.Example;

/** Sentences with their meanings, in the order of their file. */
public record Corpus(List<Pair> pairs) {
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
    String location = lines.name();
    List<Pair> pairs;
    try (lines) {
      pairs = isXml(location) ? WaspCorpus.read(lines, options) : readTable(lines, options);
    }
    if (pairs.isEmpty()) {
      throw InputException.in(location, "has no examples. Add sentences with their meanings.");
    }
    return of(pairs);
  }

  /** Checks that all the pairs have a fold, or none. */
  public static Corpus of(List<Pair> pairs) {
    Corpus corpus = new Corpus(pairs);
    if (corpus.hasFolds()) {
      pairs.forEach(Corpus::requireFold);
    }
    return corpus;
  }

  public static boolean isXml(String location) {
    return location.toLowerCase(Locale.ROOT).endsWith(".xml");
  }

  /** The same, with a time for the pairs that have none. */
  public Corpus at(@Nullable LocalDateTime now) {
    return new Corpus(pairs.stream().map(pair -> pair.at(now)).toList());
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
    return new Corpus(all);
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

  private static List<Pair> readTable(Lines lines, Options options) {
    List<Pair> pairs = new ArrayList<>();
    for (Row row : Table.read(lines, options.sentenceColumn(), options.meaningColumn())) {
      String id = row.get("id");
      pairs.add(
          new Pair(
              id.isEmpty() ? Integer.toString(pairs.size() + 1) : id,
              Typography.plain(row.require(options.sentenceColumn())),
              Typography.formalLines(row.require(options.meaningColumn())),
              fold(row),
              row.source(),
              Math.toIntExact(row.line()),
              Now.of(row)));
    }
    return pairs;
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

  private static void requireFold(Pair pair) {
    if (pair.fold() == null) {
      throw InputException.at(
          pair.source(),
          pair.line(),
          "has no fold, though other rows do. Give all or none a fold.");
    }
  }
}
