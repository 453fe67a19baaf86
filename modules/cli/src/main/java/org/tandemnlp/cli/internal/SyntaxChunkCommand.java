package org.tandemnlp.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.text.LanguageTags;
import org.tandemnlp.io.internal.BadRowException;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.syntax.internal.raw.EnglishTagger;
import org.tandemnlp.syntax.internal.sequence.Chunked;
import org.tandemnlp.syntax.internal.sequence.Chunking;
import org.tandemnlp.syntax.internal.sequence.Conll2000;
import org.tandemnlp.syntax.internal.sequence.TagPatterns;
import org.tandemnlp.syntax.internal.sequence.Tagged;
import org.tandemnlp.syntax.internal.tree.KnownWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The syntax chunk command. */
@Command(
    name = "chunk",
    description = "Mark the chunks of each sentence, by tag patterns or with a learned model.",
    footer = {
      "%nExamples:",
      "  tandem syntax chunk --patterns examples/syntax/english.patterns \"the/DT dog/NN ran/VBD\"",
      "  tandem syntax chunk --patterns examples/syntax/english.patterns --raw \"The dog ran.\"",
      "  tandem syntax chunk --model chunks.model --format brackets \"The old dog ran .\""
    })
final class SyntaxChunkCommand extends SyntaxSubcommand {
  enum Format {
    IOB,
    BRACKETS
  }

  /** Patterns may take the square of the length. */
  private static final int MOST_WORDS = 5_000;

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

  @Mixin SyntaxText text;

  @Override
  public void run() {
    if (columns && (!sentences.isEmpty() || text.raw)) {
      throw wrongCall("--columns reads standard input, and takes no SENTENCE and no --raw.");
    }
    Chunking chunking = chunking(model, patterns);
    if (columns) {
      readColumns(chunking);
      return;
    }
    Function<List<String>, Tagged> tagger = tagger(chunking);
    text.forEach(
        this,
        sentences,
        chunking.tagger().map(KnownWords.class::cast).orElse(KnownWords.NONE),
        (items, place) -> {
          if (fits(items, place)) {
            print(chunking.chunk(text.raw ? tagger.apply(items) : tagged(items, chunking, place)));
          }
        });
  }

  private void readColumns(Chunking chunking) {
    try (Lines lines = stdin()) {
      while (!console().out().checkError()) {
        try {
          Chunked next = Conll2000.next(lines, false);
          if (next == null) {
            return;
          }
          if (fits(next.sentence().words(), "stdin:" + lines.number())) {
            print(chunking.chunk(next.sentence()));
          }
        } catch (BadRowException e) {
          console().leaveEmpty(Unanswered.of(e), "stdin:" + e.line());
        }
      }
    }
  }

  private boolean fits(List<String> words, String place) {
    if (words.size() > MOST_WORDS) {
      console()
          .leaveEmpty(
              new Unanswered(
                  "too-long", "it has more than " + MOST_WORDS + " words. Split the sentence."),
              place);
    }
    return words.size() <= MOST_WORDS;
  }

  /** What tags raw text. */
  private Function<List<String>, Tagged> tagger(Chunking chunking) {
    if (!(chunking instanceof TagPatterns rules)) {
      return chunking.tagger().orElseThrow()::tag;
    }
    if (text.raw && !LanguageTags.base(text.language).equals("en")) {
      throw wrongCall(
          "Patterns need tags, and only English is tagged. Give pairs like dog/NN, or a --model.");
    }
    return new EnglishTagger(rules.tags())::tag;
  }

  private Tagged tagged(List<String> items, Chunking chunking, String place) {
    Tagged sentence = new Tagged(new ArrayList<>(), new ArrayList<>());
    for (String item : items) {
      int slash = item.lastIndexOf('/');
      if (slash < 1 || slash == item.length() - 1 || Character.isDigit(item.charAt(slash + 1))) {
        return chunking
            .tagger()
            .map(tagger -> tagger.tag(items))
            .orElseGet(() -> untagged(item, place));
      }
      sentence.words().add(item.substring(0, slash));
      sentence.tags().add(item.substring(slash + 1));
    }
    return sentence;
  }

  private Tagged untagged(String item, String place) {
    console()
        .err()
        .printf(
            "%s: \"%s\" has no tag. Patterns need pairs like dog/NN, or --raw.%n",
            place, Faults.brief(item));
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
