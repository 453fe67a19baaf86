package org.tandemnlp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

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

  /** System.out would hide a closed pipe or a full disk from this writer. */
  private static PrintWriter writer(FileDescriptor stream, boolean flushes) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), flushes);
  }
}
