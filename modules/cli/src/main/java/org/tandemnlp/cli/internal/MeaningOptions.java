package org.tandemnlp.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that bear on reading the meanings, with a grammar or without. */
final class MeaningOptions {
  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "Names, with the columns phrase, meaning and type.")
  @Nullable String lexicon;

  @Option(
      names = "--unordered",
      paramLabel = "OP",
      description = "An operator whose arguments may come in any order. Repeat it for each.")
  List<String> unordered = new ArrayList<>();

  @Option(
      names = "--variables",
      paramLabel = "REGEX",
      converter = Converters.Regex.class,
      description = "The tokens that are variables, as in '[A-Z]'. Their names then never matter.")
  @Nullable String variables;

  @Option(names = "--skip-invalid", description = "Go on without the lines that cannot be used.")
  boolean skipInvalid;
}
