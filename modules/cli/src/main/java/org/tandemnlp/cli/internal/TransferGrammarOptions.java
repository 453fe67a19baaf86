package org.tandemnlp.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.transfer.internal.read.GrammarFolder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The two ways to name a transfer grammar. */
final class TransferGrammarOptions {
  @Option(
      names = "--grammar",
      paramLabel = "DIR",
      description = "The folder of the tree grammars and dictionaries.")
  @Nullable Path grammar;

  @Option(
      names = "--example",
      paramLabel = "NAME",
      description = "A folder of examples/, such as pt-en.")
  @Nullable String example;

  /** These, unless they were given before the name of the subcommand. */
  TransferGrammarOptions or(TransferGrammarOptions earlier) {
    return grammar == null && example == null ? earlier : this;
  }

  Path folder(CommandSpec command) {
    if (grammar != null && example == null) {
      return grammar;
    }
    if (grammar == null && example != null) {
      return Examples.atHome().folder(example, GrammarFolder.BILINGUAL);
    }
    throw new ParameterException(command.commandLine(), "Give either --grammar or --example.");
  }
}
