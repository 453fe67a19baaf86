package org.tandemnlp.annotators.internal;

import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.tandemnlp.learning.internal.train.Progress;

/**
 * Hears the warnings, the progress and the closing notes of learning. A descriptor cannot carry a
 * callback, so the caller lends one to its thread for as long as the engine runs.
 */
public record Monitor(Consumer<String> warnings, Progress progress, Consumer<String> notes) {
  /** One that has no use for the summary of learning. */
  public Monitor(Consumer<String> warnings, Progress progress) {
    this(warnings, progress, note -> {});
  }

  public static final Monitor SILENT = new Monitor(warning -> {}, Progress.NONE);

  private static final ThreadLocal<Monitor> LENT = new ThreadLocal<>();

  /** The monitor of this thread; in somebody else's pipeline, one that logs the warnings. */
  public static Monitor current() {
    Monitor lent = LENT.get();
    return lent != null
        ? lent
        : new Monitor(LoggerFactory.getLogger("org.tandemnlp")::warn, Progress.NONE);
  }

  public void watch(Runnable work) {
    LENT.set(this);
    try {
      work.run();
    } finally {
      LENT.remove();
    }
  }
}
