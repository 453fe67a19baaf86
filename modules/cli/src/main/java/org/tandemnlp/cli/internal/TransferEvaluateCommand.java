package org.tandemnlp.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.transfer.internal.run.Result;
import org.tandemnlp.transfer.internal.run.Scorecard;
import org.tandemnlp.transfer.internal.run.Translating;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The transfer evaluate command. */
@Command(
    name = "evaluate",
    description = "Score first translations against references, ignoring case and angle brackets.",
    footer = {
      "%nExamples:",
      "  tandem transfer evaluate --example pt-en --corpus pairs.tsv --misses"
    })
final class TransferEvaluateCommand implements Runnable {
  @ParentCommand TransferCommand transfer;
  @Spec CommandSpec command;
  @Mixin TransferGrammarOptions grammar;

  @Option(
      names = "--corpus",
      paramLabel = "FILE",
      required = true,
      description = "A table of sentences and their translations.")
  String corpus;

  @Option(names = "--source-column", paramLabel = "NAME", description = "Default: source.")
  String source = "source";

  @Option(
      names = "--reference-column",
      paramLabel = "NAME",
      description =
          "Default: reference. Repeat it for others that count as exact; chrF uses the first.")
  List<String> references = new ArrayList<>();

  @Option(names = "--misses", description = "List those that are not exact, on standard error.")
  boolean misses;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.EncodingName.class,
      description = "That of the corpus (default: detected).")
  @Nullable String encoding;

  @Option(names = "--partial", description = "Score translations that are made of fragments too.")
  boolean partial;

  @Mixin WordnetOption wordnet;
  @Mixin LengthOption length;

  @Override
  public void run() {
    Console console = transfer.main.console();
    Path folder = grammar.or(transfer.grammar).folder(command);
    List<String> columns = references.isEmpty() ? List.of("reference") : references;
    List<Row> rows =
        Table.read(
            TextFile.lines(corpus, TextFile.encoding(encoding)),
            Stream.concat(Stream.of(source), columns.stream()).toArray(String[]::new));
    if (rows.isEmpty()) {
      throw InputException.in(corpus, "there are no sentences. Add a row below the header.");
    }
    String words = wordnet.file != null ? wordnet.file : transfer.wordnet.file;
    Scorecard scores = new Scorecard();
    try (Translating translating =
        new Translating(folder, words, 1, partial || transfer.partial, length.words)) {
      for (Row row : rows) {
        String wanted = row.require(columns.get(0));
        Result result = translating.translate(row.require(source));
        if (!scores.add(result, columns.stream().map(row::get).toList()) && misses) {
          String given = result.answers().isEmpty() ? result.reason() : result.first();
          console.err().println(corpus + ":" + row.line() + ": " + given + " ≠ " + wanted);
        }
      }
    }
    console.out().println("sentences   " + scores.sentences());
    console.out().println("translated  " + scores.translated());
    console.out().println("exact       " + scores.exact());
    console.out().println(String.format(Locale.ROOT, "chrF        %.1f", scores.chrF()));
  }
}
