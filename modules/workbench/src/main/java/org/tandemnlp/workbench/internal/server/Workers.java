package org.tandemnlp.workbench.internal.server;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The threads that parse, and the queue before them. A full queue refuses at once. */
final class Workers implements AutoCloseable {
  static final int QUEUE = 128;

  private final ThreadPoolExecutor pool;
  private final int queue;

  Workers(int threads, int queue) {
    this.queue = queue;
    // Jetty's threads do not have the loader that sees the classes of a user's pipeline.
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(queue),
            work -> {
              Thread thread = new Thread(work, "tandem-worker");
              thread.setContextClassLoader(loader);
              thread.setDaemon(true);
              return thread;
            });
    pool.prestartAllCoreThreads();
  }

  /** How many requests can be at work or waiting. */
  int capacity() {
    return pool.getCorePoolSize() + queue;
  }

  int waiting() {
    return pool.getQueue().size();
  }

  <T> T run(Supplier<T> work) {
    try {
      return pool.submit(work::get).get();
    } catch (RejectedExecutionException e) {
      throw new Refusal(
          503,
          pool.isShutdown()
              ? Replies.STOPPING
              : "The queue is full, at its limit of " + queue + " requests. Try again shortly.");
    } catch (CancellationException e) {
      throw new Refusal(503, Replies.STOPPING);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal(503, Replies.STOPPING);
    }
  }

  /** Refuses the jobs that wait, and tells those under way to end. */
  @Override
  public void close() {
    pool.shutdownNow().forEach(job -> ((Future<?>) job).cancel(false));
  }
}
