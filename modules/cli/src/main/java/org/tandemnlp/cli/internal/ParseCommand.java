package org.tandemnlp.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tandemnlp.Parse;
import org.tandemnlp.Saying;
import org.tandemnlp.annotators.internal.Choices;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.pipelines.internal.Json;
import org.tandemnlp.pipelines.internal.Parsing;
import org.tandemnlp.pipelines.internal.ResultJson;
import org.tandemnlp.pipelines.internal.Speaking;
import org.tandemnlp.workbench.internal.view.Picture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The parse command. */
@Command(
    name = "parse",
    description = {
      "Turn sentences into meanings, one line for each.",
      "A sentence with no answer gets an empty line, and its reason goes to standard error."
    },
    footer = {
      "%nExamples:",
      "  tandem parse --example coach \"Player 5 should always mark opponent 10\"",
      "  tandem parse --model my.model --min-confidence 0.5 --format jsonl < sentences.txt"
    })
final class ParseCommand implements Runnable {
  enum Format {
    TEXT,
    JSONL,
    SVG
  }

  private static final String ONE_PICTURE = "--format svg draws one meaning of one sentence.";

  @ParentCommand Main main;
  @Spec CommandSpec command;
  @Mixin ModelOptions model;

  @Parameters(
      paramLabel = "SENTENCE",
      description = "With none, each line of standard input is a sentence.")
  List<String> sentences = new ArrayList<>();

  @Option(
      names = "--best",
      paramLabel = "K",
      converter = Converters.Positive.class,
      description = "Give up to K meanings; in text, with tabs between them.")
  int best = 1;

  @Option(
      names = "--format",
      paramLabel = "text|jsonl|svg",
      description = "Default: text. svg draws the derivation of one sentence.")
  Format format = Format.TEXT;

  @Option(
      names = "--explain",
      description =
          "Show the rules, their words and the heaviest features; in text, on standard error.")
  boolean explain;

  @Option(
      names = "--confirm",
      description = "Say each meaning back in words; in text, after it and a tab.")
  boolean confirm;

  @Option(
      names = "--min-confidence",
      paramLabel = "P",
      converter = Converters.Share.class,
      description = "Withhold meanings with a confidence below P, from 0 to 1.")
  double minConfidence = Parsing.Options.MODELS_OWN;

  @Mixin NamesOption names;
  @Mixin NowOption clock;
  @Mixin LengthOption length;
  @Mixin PipelineOptions pipeline;

  @Mixin StandardInputOption input;

  @Override
  public void run() {
    Console console = main.console();
    if (format == Format.SVG && (sentences.size() > 1 || best > 1 || confirm)) {
      throw new ParameterException(
          command.commandLine(), ONE_PICTURE + " It cannot go with --best or --confirm.");
    }
    Path stages = pipeline.open();
    try (Parsing parsing =
        new Parsing(
            names.addTo(model.load(command, console)),
            new Parsing.Options(best, minConfidence, length.words, explain, clock.now),
            stages)) {
      parseAll(parsing, console);
    }
  }

  private void parseAll(Parsing parsing, Console console) {
    Speaking speaking = new Speaking(parsing.model());
    if (format == Format.SVG) {
      print(parsing.parse(onlySentence(console)), speaking, "sentence 1");
      return;
    }
    console.eachInput(
        sentences,
        "sentence",
        input.encoding,
        (line, place) -> print(parsing.parse(line), speaking, place),
        format == Format.JSONL ? this::printObject : console::leaveEmpty);
  }

  private void printObject(Unanswered why, String place) {
    main.console()
        .out()
        .println(
            Json.object(why, (json, w) -> ResultJson.writeUnread(json, w.status(), w.reason())));
  }

  private String onlySentence(Console console) {
    List<String> given = new ArrayList<>();
    console.eachInput(
        sentences,
        "sentence",
        input.encoding,
        (line, place) -> {
          if (!line.isBlank() && given.add(line) && given.size() > 1) {
            throw new InputException(place + ": is a second sentence. " + ONE_PICTURE);
          }
        },
        (why, place) -> {
          throw InputException.in(place, why.reason());
        });
    return given.isEmpty() ? "" : given.get(0);
  }

  private void print(Parse parse, Speaking speaking, String place) {
    Console console = main.console();
    List<Saying> sayings =
        confirm ? parse.answers().stream().map(a -> speaking.say(a.meaning())).toList() : List.of();
    if (format == Format.JSONL) {
      console.out().println(Json.object(parse, (json, p) -> ResultJson.write(json, p, sayings)));
      return;
    }
    console
        .out()
        .println(
            format == Format.SVG ? Picture.document(parse) : ParseFormats.text(parse, sayings));
    console.out().flush();
    sayings.forEach(saying -> SayCommand.warn(saying, place, console));
    if (format == Format.TEXT && parse.meaning().orElse("").strip().contains("\n")) {
      console
          .err()
          .println(place + ": the meaning's line ends are shown as spaces. Use --format jsonl.");
    }
    if (parse.status() != Parse.Status.OK) {
      console.err().println(place + ": " + Choices.spell(parse.status()) + ": " + parse.reason());
    }
    if (parse.status() != Parse.Status.INCOMPLETE) {
      parse
          .doubts()
          .forEach(
              doubt ->
                  console
                      .err()
                      .println(
                          place
                              + ": "
                              + doubt.code()
                              + ": "
                              + ParseFormats.cell(Faults.shortened(doubt.message()))));
    }
    if (explain) {
      ParseFormats.explanation(parse).forEach(console.err()::println);
    }
  }
}
