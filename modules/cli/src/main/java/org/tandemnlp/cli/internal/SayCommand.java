package org.tandemnlp.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tandemnlp.Saying;
import org.tandemnlp.io.internal.Typography;
import org.tandemnlp.pipelines.internal.Json;
import org.tandemnlp.pipelines.internal.ResultJson;
import org.tandemnlp.pipelines.internal.Speaking;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The say command. */
@Command(
    name = "say",
    description = {
      "Turn meanings into sentences, one line for each.",
      "A meaning that the grammar rejects gets an empty line; its column and cause go to standard error."
    },
    footer = {
      "%nExamples:",
      "  tandem say --example casa \"ligar(luz, cozinha)\"",
      "  tandem say --model my.model --format jsonl < meanings.txt"
    })
final class SayCommand implements Runnable {
  enum Format {
    TEXT,
    JSONL
  }

  @ParentCommand Main main;
  @Spec CommandSpec command;
  @Mixin ModelOptions model;

  @Parameters(
      paramLabel = "MEANING",
      description = "With none, each line of standard input is a meaning.")
  List<String> meanings = new ArrayList<>();

  @Option(names = "--format", paramLabel = "text|jsonl", description = "Default: text.")
  Format format = Format.TEXT;

  @Mixin StandardInputOption input;

  @Override
  public void run() {
    Console console = main.console();
    Speaking speaking = new Speaking(model.load(command, console));
    console.eachInput(
        meanings,
        "meaning",
        input.encoding,
        (line, place) -> print(speaking.say(Typography.formalLines(line)), place),
        (why, place) ->
            print(
                new Saying("", Optional.empty(), false, why.status() + ": " + why.reason()),
                place));
  }

  private void print(Saying saying, String place) {
    Console console = main.console();
    if (format == Format.JSONL) {
      console.out().println(Json.object(saying, ResultJson::writeSaying));
      return;
    }
    console.out().println(ParseFormats.cell(saying.sentence().orElse("")));
    console.out().flush();
    warn(saying, place, console);
  }

  static void warn(Saying saying, String place, Console console) {
    if (saying.sentence().isEmpty()) {
      console.err().println(place + ": " + saying.reason());
    } else if (!saying.confirmed()) {
      console
          .err()
          .println(
              place + ": unconfirmed: the model does not parse these words back to the meaning");
    }
  }
}
