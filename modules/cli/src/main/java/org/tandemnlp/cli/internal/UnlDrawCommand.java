package org.tandemnlp.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.unl.internal.graph.Document;
import org.tandemnlp.unl.internal.graph.DocumentReader;
import org.tandemnlp.unl.internal.graph.Drawing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The unl draw command. */
@Command(
    name = "draw",
    description = "Draw the graphs of a UNL document, or one graph a line, in one SVG image.",
    footer = {"%nExample:", "  tandem unl draw story.unl --out story.svg"})
final class UnlDrawCommand implements Runnable {
  @ParentCommand UnlCommand group;
  @Mixin UnlInput input;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  @Nullable Path out;

  private final List<Drawing.Figure> figures = new ArrayList<>();

  @Override
  public void run() {
    if (out != null) {
      Outputs.check(out, input.file);
    }
    input.read(group.main.console(), (text, place) -> add("", text, place), this::document);
    if (figures.isEmpty()) {
      throw InputException.in(input.name(), "has no graph to draw.");
    }
    String svg = Drawing.svg(figures);
    if (out == null) {
      group.main.console().out().print(svg);
    } else {
      AtomicFile.write(out, svg.getBytes(StandardCharsets.UTF_8));
    }
  }

  private void document(String text) {
    for (Document.Sentence sentence : DocumentReader.read(text, input.name()).sentences()) {
      add(
          sentence.text("org").orElse(sentence.tag()),
          sentence.text("unl").orElse(""),
          input.place(sentence));
    }
  }

  private void add(String caption, String graph, String place) {
    if (!graph.isEmpty()) {
      figures.add(new Drawing.Figure(caption, UnlInput.network(graph, place)));
    }
  }
}
