package org.tandemnlp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.InputException;

/** Checks the files that a command will write, before it does any long work. */
final class Outputs {
  private Outputs() {}

  static void check(Path output, @Nullable String... inputs) {
    AtomicFile.checkWritable(output);
    for (String input : inputs) {
      if (input != null && isSame(output, input)) {
        throw InputException.in(
            output, "is also an input, and would be overwritten. Give another name.");
      }
    }
  }

  private static boolean isSame(Path output, String input) {
    try {
      return Files.exists(output) && Files.isSameFile(output, Path.of(input));
    } catch (IOException | InvalidPathException e) {
      // Whatever reads the input will say what is wrong with it.
      return false;
    }
  }
}
