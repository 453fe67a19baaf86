package org.tandemnlp.cli.internal;

import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** The syntax commands, and how they read their files and their sentences. */
@Command(
    name = "syntax",
    description = "Parse and chunk sentences with context-free grammars and treebanks.",
    subcommands = {
      SyntaxCountCommand.class,
      SyntaxParseCommand.class,
      SyntaxChunkCommand.class,
      SyntaxLearnCommand.class,
      SyntaxEvaluateCommand.class
    },
    footer = {
      "%nExamples:",
      "  tandem syntax parse --grammar examples/syntax/flights.pcfg \"book the dinner flight\"",
      "  tandem syntax learn --treebank train.ptb --out english.model"
    })
final class SyntaxCommand {
  @ParentCommand Main main;
}
