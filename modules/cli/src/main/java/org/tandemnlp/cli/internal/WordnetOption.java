package org.tandemnlp.cli.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The Portuguese words that both translators import. */
final class WordnetOption {
  @Option(
      names = "--wordnet",
      paramLabel = "FILE",
      description =
          "Portuguese words for WordNet 3.0, such as the Open Multilingual Wordnet's wn-data-por.tab. Without it, only frequent words are known.")
  @Nullable String file;
}
