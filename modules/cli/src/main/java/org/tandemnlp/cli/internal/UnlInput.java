package org.tandemnlp.cli.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.unl.internal.graph.Document;
import org.tandemnlp.unl.internal.graph.DocumentReader;
import org.tandemnlp.unl.internal.graph.GraphReader;
import org.tandemnlp.unl.internal.graph.Network;
import org.tandemnlp.unl.internal.graph.Syntax.Mistake;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input of a UNL command: a document, or one item a line. Its first text tells which. */
final class UnlInput {
  /** Takes one line, or one block of a document. */
  interface Items {
    void accept(String text, String place);
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The input (default: standard input).")
  @Nullable String file;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.EncodingName.class,
      description = "That of the input (default: detected).")
  @Nullable String encoding;

  String name() {
    return file == null || file.equals("-") ? "stdin" : file;
  }

  Lines open(Console console) {
    return file == null || file.equals("-")
        ? TextFile.lines(console.in(), name(), TextFile.encoding(encoding))
        : TextFile.lines(file, TextFile.encoding(encoding));
  }

  /**
   * Hands over each line as soon as it is read, or else the text of the whole document. A line that
   * cannot be used is reported and handed over empty, and the command fails once all are done.
   */
  void read(Console console, Items line, Consumer<String> document) {
    Reading reading = new Reading(console, line);
    try (Lines lines = open(console)) {
      console.eachLine(lines, reading::take, reading::refuse);
    }
    if (reading.document != null) {
      document.accept(reading.document.toString());
    } else {
      reading.begin();
    }
    if (reading.lost > 0) {
      throw InputException.in(name(), "could not use " + reading.lost + " of its lines.");
    }
  }

  private final class Reading {
    private final Console console;
    private final Items items;
    private @Nullable StringBuilder document;
    private boolean begun;
    private int opening;
    private int lost;

    Reading(Console console, Items items) {
      this.console = console;
      this.items = items;
    }

    void take(String text, String place) {
      if (document != null) {
        document.append(text).append('\n');
      } else if (!begun && (Typography.trim(text).isEmpty() || text.startsWith(";"))) {
        opening++;
      } else if (!begun && DocumentReader.opens(text)) {
        document = new StringBuilder("\n".repeat(opening)).append(text).append('\n');
      } else {
        begin();
        try {
          items.accept(Typography.trim(text), place);
        } catch (InputException e) {
          lose(place);
          console.err().println(Faults.shortened(String.valueOf(e.getMessage())));
        }
      }
    }

    void refuse(Unanswered why, String place) {
      if (document != null) {
        throw InputException.in(place, why.reason());
      }
      begin();
      lose(place);
      why.report(place, console);
    }

    void begin() {
      for (int i = 1; !begun && i <= opening; i++) {
        items.accept("", name() + ":" + i);
      }
      begun = true;
    }

    private void lose(String place) {
      lost++;
      items.accept("", place);
    }
  }

  String place(Document.Sentence sentence) {
    return name() + ":" + sentence.line();
  }

  static Network network(String graph, String place) {
    try {
      return Network.of(GraphReader.read(graph));
    } catch (Mistake e) {
      throw InputException.in(place, e.problem());
    }
  }
}
