package org.tandemnlp.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.type.Example;

/**
 * Sentences with their meanings, in the order of their file.
 *
 * @param waiting the sentences that have no meaning yet, as pairs whose meaning is empty
 * @param names those that came with it, as Rasa's synonyms and lookup tables do
 */
public record Corpus(List<Pair> pairs, List<Pair> waiting, Lexicon names) {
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
    this(pairs, List.of(), Lexicon.EMPTY);
  }

  public static Corpus read(Path file) {
    return read(file.toString(), Options.DEFAULT);
  }

  /** Reads a table, Rasa's data or WASP's XML from a path or {@code classpath:}. Never empty. */
  public static Corpus read(String location, Options options) {
    return read(TextFile.lines(location, options.encoding()), options);
  }

  /** Takes over the lines, and closes them. */
  public static Corpus read(Lines lines, Options options) {
    CorpusBuilder builder = new CorpusBuilder(options, new Faults());
    builder.read(lines);
    return builder.build(lines.name(), false, Monitor.current().warnings());
  }

  /**
   * Every usable row, in order, whether or not it {@linkplain Pair#isWaiting is waiting}. There may
   * be none. Takes over the lines, and closes them.
   *
   * @param faults hears of the other rows
   */
  public static List<Pair> rows(Lines lines, Options options, Faults faults) {
    CorpusBuilder builder = new CorpusBuilder(options, faults);
    builder.read(lines);
    return builder.rows();
  }

  /** Some of the pairs, with the same names. */
  public Corpus only(List<Pair> some) {
    return new Corpus(some, List.of(), names);
  }

  public static boolean isXml(String location) {
    return location.toLowerCase(Locale.ROOT).endsWith(".xml");
  }

  /** The same, with a time for the pairs that have none. */
  public Corpus at(@Nullable LocalDateTime now) {
    return new Corpus(
        pairs.stream().map(pair -> pair.at(now)).toList(),
        waiting.stream().map(pair -> pair.at(now)).toList(),
        names);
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
    return new Corpus(all, waiting, names);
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
}
