package org.tandemnlp.cli.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.unl.internal.graph.Network;
import org.tandemnlp.unl.internal.lingware.Outcome;
import org.tandemnlp.unl.internal.pipeline.Translator;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The unl evaluate command. */
@Command(
    name = "evaluate",
    description = {
      "Score a grammar on a table of sentences and graphs. The misses go to standard error.",
      "A cell may hold several right sentences, with ' | ' between them."
    },
    footer = {"%nExample:", "  tandem unl evaluate --example pt --sentence-column pt graphs.tsv"})
final class UnlScoreCommand implements Runnable {
  @ParentCommand UnlCommand group;
  @Spec CommandSpec command;
  @Mixin UnlInput input;
  @Mixin WordnetOption wordnet;

  @ArgGroup(multiplicity = "1")
  UnlRunCommand.Language language = new UnlRunCommand.Language();

  @Option(
      names = "--sentence-column",
      paramLabel = "NAME",
      description = "The column of sentences (default: sentence).")
  String sentenceColumn = "sentence";

  @Option(
      names = "--graph-column",
      paramLabel = "NAME",
      description = "The column of graphs (default: unl).")
  String graphColumn = "unl";

  @Option(
      names = "--analyse",
      description = "Score analysis, of the first sentence in each cell, and not generation.")
  boolean analyse;

  static List<String> alternatives(String cell) {
    return List.of(cell.split("\\s+\\|\\s+", -1));
  }

  @Override
  public void run() {
    String location = language.location(command);
    List<Row> rows = Table.read(input.open(group.main.console()), sentenceColumn, graphColumn);
    if (rows.isEmpty()) {
      throw InputException.in(input.name(), "has no rows to score.");
    }
    try (Translator translator =
        new Translator(
            analyse ? location : null, analyse ? null : location, wordnet.file, false, false)) {
      if (analyse) {
        scoreAnalysis(rows, translator);
      } else {
        scoreGeneration(rows, translator);
      }
    }
  }

  private void scoreGeneration(List<Row> rows, Translator translator) {
    int right = 0;
    for (Row row : rows) {
      Outcome answer = translator.run(row.require(graphColumn)).last();
      if (answer.value() != null && sentences(row).contains(answer.value())) {
        right++;
      } else {
        miss(row, answer, sentenceColumn);
      }
    }
    print("generated a reference", right, rows);
  }

  private void scoreAnalysis(List<Row> rows, Translator translator) {
    Map<String, Set<Network>> readings = new HashMap<>();
    for (Row row : rows) {
      sentences(row)
          .forEach(
              sentence -> readings.computeIfAbsent(sentence, s -> new HashSet<>()).add(graph(row)));
    }
    int own = 0;
    int any = 0;
    for (Row row : rows) {
      String sentence = sentences(row).get(0);
      Outcome answer = translator.run(sentence).last();
      Network network =
          UnlInput.network(Objects.requireNonNullElse(answer.value(), ""), input.name());
      own += network.equals(graph(row)) ? 1 : 0;
      if (readings.getOrDefault(sentence, Set.of()).contains(network)) {
        any++;
      } else {
        miss(row, answer, graphColumn);
      }
    }
    print("analysed to the row's graph", own, rows);
    print("analysed to a graph of the same sentence", any, rows);
  }

  private List<String> sentences(Row row) {
    return alternatives(row.require(sentenceColumn));
  }

  private Network graph(Row row) {
    return UnlInput.network(row.require(graphColumn), row.source() + ":" + row.line());
  }

  private void miss(Row row, Outcome answer, String column) {
    String got = answer.value() == null ? answer.problem() : answer.value();
    group
        .main
        .console()
        .err()
        .println(
            row.source()
                + ":"
                + row.line()
                + ": got `"
                + got
                + "`, expected `"
                + row.get(column)
                + "`");
  }

  private void print(String what, int right, List<Row> rows) {
    group
        .main
        .console()
        .out()
        .printf(
            Locale.ROOT,
            "%s: %d of %d (%.1f%%)%n",
            what,
            right,
            rows.size(),
            100.0 * right / rows.size());
  }
}
