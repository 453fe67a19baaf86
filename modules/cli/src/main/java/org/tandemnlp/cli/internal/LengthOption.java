package org.tandemnlp.cli.internal;

import org.tandemnlp.annotators.internal.Defaults;
import picocli.CommandLine.Option;

/** The limit on the length of a sentence, in learning and in parsing. */
final class LengthOption {
  @Option(
      names = "--max-sentence-length",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "The most words in a sentence (default: ${DEFAULT-VALUE}).")
  int words = Defaults.MAX_SENTENCE_LENGTH;
}
