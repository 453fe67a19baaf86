package org.tandemnlp.cli.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.tandemnlp.unl.internal.graph.Document;
import org.tandemnlp.unl.internal.graph.DocumentReader;
import org.tandemnlp.unl.internal.graph.GraphReader;
import org.tandemnlp.unl.internal.graph.Review;
import org.tandemnlp.unl.internal.graph.Syntax.Mistake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** The unl check command. */
@Command(
    name = "check",
    description =
        "Validate a UNL document, or one graph a line. Errors give exit status 1; warnings do not.",
    footer = {"%nExample:", "  tandem unl check story.unl"})
final class UnlCheckCommand implements Callable<Integer> {
  @ParentCommand UnlCommand group;
  @Mixin UnlInput input;

  private int graphs;
  private int errors;
  private int warnings;

  @Override
  public Integer call() {
    Console console = group.main.console();
    input.read(console, this::line, this::document);
    console
        .out()
        .println(
            count(graphs, "graph")
                + ", "
                + count(errors, "error")
                + ", "
                + count(warnings, "warning"));
    return errors == 0 ? 0 : 1;
  }

  private void line(String text, String place) {
    if (!text.isEmpty()) {
      check(text, place);
    }
  }

  private void document(String text) {
    Document document =
        DocumentReader.read(
            text,
            input.name(),
            mistake -> {
              graphs++;
              error(String.valueOf(mistake.getMessage()));
            });
    Set<String> tags = new HashSet<>();
    for (Document.Part part : document.parts()) {
      if (part instanceof Document.Sentence sentence) {
        if (!tags.add(sentence.tag()) && !sentence.tag().equals("[S]")) {
          warn(input.place(sentence), sentence.tag() + " is used twice.");
        }
        sentence.text("unl").ifPresent(graph -> check(graph, input.place(sentence)));
      } else {
        tags.clear();
      }
    }
  }

  private void check(String graph, String place) {
    graphs++;
    try {
      Review review = Review.of(GraphReader.read(graph));
      review.errors().forEach(problem -> error(place + ": " + problem));
      review.warnings().forEach(problem -> warn(place, problem));
    } catch (Mistake e) {
      error(place + ": " + e.problem());
    }
  }

  private void error(String message) {
    errors++;
    group.main.console().err().println(message);
  }

  private void warn(String place, String problem) {
    warnings++;
    group.main.console().err().println(place + ": warning: " + problem);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
