package org.tandemnlp.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.tandemnlp.transfer.internal.read.GrammarFolder;
import org.tandemnlp.transfer.internal.read.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The transfer check command. */
@Command(
    name = "check",
    description = {
      "Find syntax errors, dangling names, bad links and unreachable trees, with file and line.",
      "It exits with 1 if it finds any."
    },
    footer = {"%nExamples:", "  tandem transfer check --grammar my-grammar"})
final class TransferCheckCommand implements Callable<Integer> {
  @ParentCommand TransferCommand transfer;
  @Spec CommandSpec command;
  @Mixin TransferGrammarOptions grammar;

  @Override
  public Integer call() {
    Console console = transfer.main.console();
    Path folder = grammar.or(transfer.grammar).folder(command);
    List<Problem> problems = GrammarFolder.check(folder);
    problems.forEach(console.out()::println);
    if (problems.isEmpty()) {
      console.err().println(folder + ": no problems.");
    }
    return problems.isEmpty() ? 0 : 1;
  }
}
