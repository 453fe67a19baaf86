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
import org.tandemnlp.io.internal.BadRowException;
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
    boolean terminal = Boolean.getBoolean("tandem.terminal");
    return new Console(
        System.in, writer(FileDescriptor.out, false), writer(FileDescriptor.err, true), terminal);
  }

  /**
   * Gives each argument, or else each line of standard input, with its place for messages. One that
   * cannot be read, or is too much for the action, gets an empty line and a status.
   */
  void eachInput(
      List<String> arguments,
      String noun,
      @Nullable String encoding,
      BiConsumer<String, String> action) {
    eachInput(arguments, noun, encoding, action, this::leaveEmpty);
  }

  /** For output in which an empty line is not the way to say that there is no answer. */
  void eachInput(
      List<String> arguments,
      String noun,
      @Nullable String encoding,
      BiConsumer<String, String> action,
      BiConsumer<Unanswered, String> otherwise) {
    for (int i = 0; i < arguments.size(); i++) {
      attempt(arguments.get(i), noun + " " + (i + 1), action, otherwise);
    }
    if (arguments.isEmpty()) {
      try (Lines lines = TextFile.lines(in, "stdin", TextFile.encoding(encoding))) {
        eachLine(lines, action, otherwise);
      }
    }
  }

  void eachLine(
      Lines lines, BiConsumer<String, String> action, BiConsumer<Unanswered, String> otherwise) {
    // The check also flushes, so each answer is out before the next line is read.
    while (!out.checkError()) {
      String line;
      try {
        line = lines.next();
      } catch (BadRowException e) {
        otherwise.accept(Unanswered.of(e), lines.name() + ":" + e.line());
        continue;
      }
      if (line == null) {
        return;
      }
      attempt(line, lines.name() + ":" + lines.number(), action, otherwise);
    }
  }

  void leaveEmpty(Unanswered why, String place) {
    out.println();
    why.report(place, this);
  }

  static void attempt(
      String line,
      String place,
      BiConsumer<String, String> action,
      BiConsumer<Unanswered, String> otherwise) {
    try {
      action.accept(line, place);
    } catch (OutOfMemoryError | StackOverflowError e) {
      otherwise.accept(Unanswered.of(e), place);
    }
  }

  /** System.out would hide a closed pipe or a full disk from this writer. */
  private static PrintWriter writer(FileDescriptor stream, boolean flushes) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), flushes);
  }
}
