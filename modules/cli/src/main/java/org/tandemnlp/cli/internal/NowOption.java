package org.tandemnlp.cli.internal;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The clock of a command that reads sentences. */
final class NowOption {
  static final String DESCRIPTION =
      "The local time that \"tomorrow\" counts from, as 2027-03-03T08:00:00 (default: the present).";

  @Option(
      names = "--now",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = DESCRIPTION)
  @Nullable LocalDateTime now;
}
