package org.tandemnlp.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.transfer.internal.run.Drawing;
import org.tandemnlp.transfer.internal.run.Result;
import org.tandemnlp.transfer.internal.run.Translating;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The transfer command. */
@Command(
    name = "transfer",
    description = {
      "Translate with a synchronous tree-adjoining grammar, one line for each sentence.",
      "A sentence with no translation gets an empty line, and its reason goes to standard error."
    },
    subcommands = {TransferCheckCommand.class, TransferEvaluateCommand.class},
    footer = {
      "%nExamples:",
      "  tandem transfer --example pt-en \"Governo do Chile anuncia reforma fiscal\"",
      "  tandem transfer --example pt-en --wordnet wn-data-por.tab --partial < headlines.txt",
      "  tandem transfer --grammar my-grammar --best 3 < headlines.txt",
      "  tandem transfer --example pt-en --format svg \"Eu tenho fome\" > trees.svg"
    })
final class TransferCommand implements Runnable {
  enum Format {
    TEXT,
    SVG
  }

  @ParentCommand Main main;
  @Spec CommandSpec command;
  @Mixin TransferGrammarOptions grammar;

  @Parameters(
      paramLabel = "SENTENCE",
      description = "With none, each line of standard input is a sentence.")
  List<String> sentences = new ArrayList<>();

  @Option(
      names = "--best",
      paramLabel = "K",
      converter = Converters.Positive.class,
      description = "Give up to K translations, best first; in text, with tabs between them.")
  int best = 1;

  @Option(
      names = "--format",
      paramLabel = "text|svg",
      description = "svg draws the linked trees of all the sentences in one image. Default: text.")
  Format format = Format.TEXT;

  @Option(
      names = "--partial",
      description =
          "Where there is no whole translation, join the best fragments, and put what could not be translated in ⟦…⟧.")
  boolean partial;

  @Mixin WordnetOption wordnet;
  @Mixin LengthOption length;

  @Mixin StandardInputOption input;

  @Override
  public void run() {
    Console console = main.console();
    Drawing drawing = new Drawing();
    try (Translating translating =
        new Translating(grammar.folder(command), wordnet.file, best, partial, length.words)) {
      console.eachInput(
          sentences,
          "sentence",
          input.encoding,
          (sentence, place) -> {
            Result result = translating.translate(sentence);
            if (format == Format.SVG) {
              drawing.add(result);
            } else {
              console
                  .out()
                  .println(
                      String.join(
                          "\t", result.answers().stream().map(Result.Answer::text).toList()));
              console.out().flush();
            }
            if (!result.reason().isEmpty()) {
              console.err().println(place + ": " + result.status() + ": " + result.reason());
            }
          });
    }
    if (format == Format.SVG) {
      console.out().println(drawing.svg());
    }
  }
}
