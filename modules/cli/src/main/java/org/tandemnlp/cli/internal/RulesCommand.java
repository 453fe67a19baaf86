package org.tandemnlp.cli.internal;

import org.tandemnlp.learning.internal.model.Listing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The rules command. */
@Command(
    name = "rules",
    description = "Print a model's rules, in the notation that learn --rules reads.",
    footer = {"%nExample:", "  tandem rules --model my.model"})
final class RulesCommand implements Runnable {
  @ParentCommand Main main;
  @Spec CommandSpec command;
  @Mixin ModelOptions model;

  @Override
  public void run() {
    Listing.of(model.load(command, main.console()).model()).forEach(main.console().out()::println);
  }
}
