package org.tandemnlp.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.syntax.internal.sequence.Chunked;
import org.tandemnlp.syntax.internal.sequence.Chunking;
import org.tandemnlp.syntax.internal.sequence.Conll2000;
import org.tandemnlp.syntax.internal.sequence.Tagged;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The syntax chunk command. */
@Command(
    name = "chunk",
    description = "Mark the chunks of each sentence, by tag patterns or with a learned model.",
    footer = {
      "%nExamples:",
      "  tandem syntax chunk --patterns examples/syntax/english.patterns \"the/DT dog/NN ran/VBD\"",
      "  tandem syntax chunk --model chunks.model --format brackets \"The old dog ran .\""
    })
final class SyntaxChunkCommand extends SyntaxSubcommand {
  enum Format {
    IOB,
    BRACKETS
  }

  private static final Pattern TAGGED = Pattern.compile("(.+)/([^/0-9][^/]*)");

  @Option(names = "--patterns", paramLabel = "FILE", description = "Lines like NP -> DT? JJ* NN+")
  @Nullable String patterns;

  @Option(names = "--model", paramLabel = "FILE", description = "Learned from chunks.")
  @Nullable String model;

  @Parameters(
      paramLabel = "SENTENCE",
      description =
          "Pairs like dog/NN, or for a model plain words. With none, each line of standard input"
              + " is one.")
  List<String> sentences = new ArrayList<>();

  @Option(
      names = "--columns",
      description = "Standard input has a word and its tag on each line, as CoNLL-2000 does.")
  boolean columns;

  @Option(
      names = "--format",
      paramLabel = "iob|brackets",
      description = "iob, the default, has a line for each word; brackets one for each sentence.")
  Format format = Format.IOB;

  @Override
  public void run() {
    if (columns && !sentences.isEmpty()) {
      throw wrongCall("--columns reads standard input, and takes no SENTENCE.");
    }
    Chunking chunking = chunking(model, patterns);
    if (!columns) {
      forEach(sentences, (items, place) -> print(chunking.chunk(tagged(items, chunking, place))));
      return;
    }
    try (Lines lines = stdin()) {
      for (Chunked next = Conll2000.next(lines, false);
          next != null;
          next = console().out().checkError() ? null : Conll2000.next(lines, false)) {
        print(chunking.chunk(next.sentence()));
      }
    }
  }

  private Tagged tagged(List<String> items, Chunking chunking, String place) {
    Tagged sentence = new Tagged(new ArrayList<>(), new ArrayList<>());
    for (String item : items) {
      Matcher pair = TAGGED.matcher(item);
      if (!pair.matches()) {
        return chunking
            .tagger()
            .map(tagger -> tagger.tag(items))
            .orElseGet(() -> untagged(item, place));
      }
      sentence.words().add(pair.group(1));
      sentence.tags().add(pair.group(2));
    }
    return sentence;
  }

  private Tagged untagged(String item, String place) {
    console()
        .err()
        .println(place + ": \"" + item + "\" has no tag. Patterns need pairs like dog/NN.");
    return new Tagged(List.of(), List.of());
  }

  private void print(Chunked chunked) {
    PrintWriter out = console().out();
    if (format == Format.BRACKETS) {
      out.println(chunked.bracketed());
      return;
    }
    Tagged sentence = chunked.sentence();
    List<String> labels = chunked.iob();
    for (int i = 0; i < labels.size(); i++) {
      out.println(sentence.words().get(i) + " " + sentence.tags().get(i) + " " + labels.get(i));
    }
    out.println();
  }
}
