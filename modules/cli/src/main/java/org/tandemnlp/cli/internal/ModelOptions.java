package org.tandemnlp.cli.internal;

import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.LoadedModel;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The two ways to name a model. */
final class ModelOptions {
  @Option(names = "--model", paramLabel = "MODEL", description = "A file that learn wrote.")
  @Nullable String model;

  @Option(
      names = "--example",
      paramLabel = "NAME",
      description = "A folder of examples/, such as coach. It is learned on first use.")
  @Nullable String example;

  LoadedModel load(CommandSpec command, Console console) {
    if (model != null && example == null) {
      return LoadedModel.at(model);
    }
    if (model == null && example != null) {
      return Examples.atHome().model(example, console);
    }
    throw new ParameterException(command.commandLine(), "Give either --model or --example.");
  }
}
