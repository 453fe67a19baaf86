package org.tandemnlp.cli.internal;

import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** The group of UNL commands. */
@Command(
    name = "unl",
    description = "Read, check and draw UNL graphs, and translate through them.",
    subcommands = {
      UnlRunCommand.Generate.class,
      UnlRunCommand.Analyse.class,
      UnlRunCommand.Translate.class,
      UnlCheckCommand.class,
      UnlDrawCommand.class,
      UnlTreeCommand.class,
      UnlScoreCommand.class
    },
    footer = {
      "%nExamples:",
      "  echo 'a book about Paris' | tandem unl translate --from en --to pt",
      "  tandem unl generate --example pt story.unl",
      "  tandem unl check story.unl"
    })
final class UnlCommand {
  @ParentCommand Main main;
}
