package org.tandemnlp.cli.internal;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Cells;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Row;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.unl.internal.graph.Document;
import org.tandemnlp.unl.internal.graph.DocumentReader;
import org.tandemnlp.unl.internal.graph.Syntax.Mistake;
import org.tandemnlp.unl.internal.graph.TreeForm;
import org.tandemnlp.unl.internal.graph.TreeReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The unl tree command. */
@Command(
    name = "tree",
    description = {
      "Write graphs in the tree form that learn and parse use, or read that form back.",
      "A table or a UNL document becomes a corpus for learn; other input goes line for line."
    },
    footer = {
      "%nExamples:",
      "  tandem unl tree graphs.tsv --sentence-column en > pairs.tsv",
      "  tandem learn --corpus pairs.tsv --out unl.model",
      "  tandem parse --model unl.model 'a new car' | tandem unl tree --reverse"
    })
final class UnlTreeCommand implements Runnable {
  private static final String HEADER = "sentence\tmeaning";

  @ParentCommand UnlCommand group;
  @Spec CommandSpec command;
  @Mixin UnlInput input;

  @Option(names = "--reverse", description = "Turn each line from the tree form into a graph.")
  boolean reverse;

  @Option(
      names = "--sentence-column",
      paramLabel = "NAME",
      description = "The input is a table, with its sentences in this column.")
  @Nullable String sentenceColumn;

  @Option(
      names = "--graph-column",
      paramLabel = "NAME",
      description = "The table's column of graphs (default: unl).")
  String graphColumn = "unl";

  @Override
  public void run() {
    Console console = group.main.console();
    if (sentenceColumn == null) {
      input.read(
          console, (text, place) -> console.out().println(line(text, place)), this::document);
      return;
    }
    if (reverse) {
      throw new ParameterException(
          command.commandLine(),
          "--reverse reads lines, not a table. Leave out --sentence-column.");
    }
    List<Row> rows = Table.read(input.open(console), sentenceColumn, graphColumn);
    console.out().println(HEADER);
    for (Row row : rows) {
      for (String sentence : UnlScoreCommand.alternatives(row.require(sentenceColumn))) {
        pair(sentence, row.require(graphColumn), row.source() + ":" + row.line());
      }
    }
  }

  private String line(String text, String place) {
    try {
      return text.isEmpty()
          ? ""
          : reverse
              ? TreeReader.read(text).toString()
              : TreeForm.write(UnlInput.network(text, place));
    } catch (Mistake e) {
      throw InputException.in(place, e.problem());
    }
  }

  private void document(String text) {
    if (reverse) {
      throw InputException.in(input.name(), "is a UNL document already. Leave out --reverse.");
    }
    Document document = DocumentReader.read(text, input.name());
    group.main.console().out().println(HEADER);
    for (Document.Sentence sentence : document.sentences()) {
      String place = input.place(sentence);
      Supplier<InputException> lack =
          () -> InputException.in(place, "a pair needs both {org} and {unl}.");
      pair(sentence.text("org").orElseThrow(lack), sentence.text("unl").orElseThrow(lack), place);
    }
  }

  private void pair(String sentence, String graph, String place) {
    group
        .main
        .console()
        .out()
        .println(
            Cells.tsv(Typography.plain(sentence))
                + "\t"
                + TreeForm.write(UnlInput.network(graph, place)));
  }
}
