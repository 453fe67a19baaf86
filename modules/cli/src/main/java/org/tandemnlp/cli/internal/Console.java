package org.tandemnlp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;

/**
 * The standard streams, in UTF-8 whatever the locale.
 *
 * @param terminal whether a person is watching standard error
 */
record Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
  static Console system() {
    // Java cannot tell whether standard error alone is a terminal, but the launcher can.
    String told = System.getProperty("tandem.terminal");
    boolean terminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
    return new Console(
        System.in, writer(FileDescriptor.out, false), writer(FileDescriptor.err, true), terminal);
  }

  /** Gives each argument, or else each line of standard input, with its place for messages. */
  void eachInput(
      List<String> arguments,
      String noun,
      @Nullable String encoding,
      BiConsumer<String, String> action) {
    for (int i = 0; i < arguments.size(); i++) {
      action.accept(arguments.get(i), noun + " " + (i + 1));
    }
    if (arguments.isEmpty()) {
      try (Lines lines = TextFile.lines(in, "stdin", TextFile.encoding(encoding))) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          action.accept(line, "stdin:" + lines.number());
          // This also flushes, so each answer is out before the next line is read.
          if (out.checkError()) {
            return;
          }
        }
      }
    }
  }

  /** System.out would hide a closed pipe or a full disk from this writer. */
  private static PrintWriter writer(FileDescriptor stream, boolean flushes) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), flushes);
  }
}
