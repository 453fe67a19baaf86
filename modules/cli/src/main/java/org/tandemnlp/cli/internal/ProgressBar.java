package org.tandemnlp.cli.internal;

import java.util.function.Consumer;
import org.tandemnlp.annotators.internal.Monitor;
import org.tandemnlp.learning.internal.train.Progress;

/** Shows progress on standard error, if that is a terminal, and leaves no trace when it closes. */
final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 30;

  private final Console console;
  private final String task;
  private int shown = -1;

  ProgressBar(Console console, String task) {
    this.console = console;
    this.task = task;
  }

  /** One that also passes on the notes with which learning ends. */
  Monitor monitor(Consumer<String> notes) {
    return new Monitor(console.err()::println, this, notes);
  }

  Monitor monitor() {
    return new Monitor(console.err()::println, this);
  }

  @Override
  public synchronized void at(long done, long total) {
    int percent = (int) Math.min(100, 100 * done / Math.max(1, total));
    if (console.terminal() && percent > shown) {
      shown = percent;
      int filled = WIDTH * percent / 100;
      console
          .err()
          .print(
              "\r"
                  + task
                  + " ["
                  + "#".repeat(filled)
                  + " ".repeat(WIDTH - filled)
                  + "] "
                  + percent
                  + "%");
      console.err().flush();
    }
  }

  @Override
  public synchronized void close() {
    if (shown >= 0) {
      console.err().print("\r" + " ".repeat(task.length() + WIDTH + 8) + "\r");
      console.err().flush();
    }
  }
}
