package org.tandemnlp.cli.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The encoding of the lines that a command reads when it is given no arguments. */
final class StandardInputOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.EncodingName.class,
      description = "That of standard input (default: detected).")
  @Nullable String encoding;
}
