package org.tandemnlp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a call of the command line gave. */
record Run(int status, String out, String err) {
  static Run of(String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status =
        Main.run(new Console(in, new PrintWriter(out), new PrintWriter(err), false), arguments);
    return new Run(status, out.toString(), err.toString());
  }

  /** The words of the call are parted by spaces, and ~ is the folder. */
  static Run in(Path folder, String input, String call) {
    return of(
        input,
        Stream.of(call.split(" ", -1))
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new));
  }
}
