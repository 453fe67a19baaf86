package org.tandemnlp.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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

  /** Hands over each line as soon as it is read, or else the text of the whole document. */
  void read(Console console, Items line, Consumer<String> document) {
    try (Lines lines = open(console)) {
      String text = lines.next();
      List<String> opening = new ArrayList<>();
      for (;
          text != null && (Typography.trim(text).isEmpty() || text.startsWith(";"));
          text = lines.next()) {
        opening.add(text);
      }
      if (text != null && DocumentReader.opens(text)) {
        StringBuilder whole = new StringBuilder("\n".repeat(opening.size()));
        for (; text != null; text = lines.next()) {
          whole.append(text).append('\n');
        }
        document.accept(whole.toString());
        return;
      }
      for (int i = 0; i < opening.size(); i++) {
        line.accept("", name() + ":" + (i + 1));
      }
      // The check also flushes, so each answer is out before the next line is read.
      for (; text != null; text = console.out().checkError() ? null : lines.next()) {
        line.accept(Typography.trim(text), name() + ":" + lines.number());
      }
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
