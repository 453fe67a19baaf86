package org.tandemnlp.cli.internal;

import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.LoadedModel;
import picocli.CommandLine.Option;

/** Names that a model was not learned with. */
final class NamesOption {
  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "More names of the model's types, with the columns phrase, meaning and type.")
  @Nullable String lexicon;

  LoadedModel addTo(LoadedModel model) {
    return model.withNames(lexicon);
  }
}
