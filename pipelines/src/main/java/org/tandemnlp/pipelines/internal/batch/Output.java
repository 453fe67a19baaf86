package org.tandemnlp.pipelines.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.InputException;

/**
 * The output folder of a run. Data reaches the disk before the checkpoint that counts it, so a run
 * that dies at any moment can go on from the last one.
 */
final class Output implements AutoCloseable {
  private static final String CHECKPOINT = ".checkpoint";
  private static final String LOCK = ".lock";
  private static final String FLAT_ROWS = ".rows.jsonl";
  private static final long NANOS_BETWEEN_CHECKPOINTS = 1_000_000_000;

  private final Job job;
  private final FileChannel lock;
  private final Checkpoint start;
  private final Journal failures;
  private final @Nullable Journal results;
  private Totals totals;
  private long savedAt = System.nanoTime();

  private Output(Job job, FileChannel lock, Checkpoint start) throws IOException {
    this.job = job;
    this.lock = lock;
    this.start = start;
    totals = start.totals();
    failures = new Journal(job.out().resolve("failures.jsonl"), start.failureBytes());
    results =
        job.format().isTable()
            ? new Journal(
                job.out().resolve(job.isFlatCsv() ? FLAT_ROWS : "results" + job.format().extension),
                start.resultBytes())
            : null;
    if (results != null && start.resultBytes() == 0 && !job.isFlatCsv()) {
      results.append(Rendering.header(job.format()));
    }
  }

  /** The tally of a run that has already come to its end, if the job resumes one. */
  static Optional<Totals> finished(Job job, Checkpoint fresh) throws IOException {
    return Optional.of(starting(job, fresh)).filter(Checkpoint::finished).map(Checkpoint::totals);
  }

  static Output open(Job job, Checkpoint fresh) throws IOException {
    Files.createDirectories(job.out());
    FileChannel lock =
        FileChannel.open(
            job.out().resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() == null) {
        throw InputException.in(job.out(), "is in use by another run. Wait for it, or stop it.");
      }
      Checkpoint start = starting(job, fresh);
      try (Stream<Path> files = Files.walk(job.out())) {
        for (Path draft : files.filter(AtomicFile::isDraft).toList()) {
          Files.delete(draft);
        }
      }
      save(job, start);
      return new Output(job, lock, start);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private static Checkpoint starting(Job job, Checkpoint fresh) throws IOException {
    Path file = job.out().resolve(CHECKPOINT);
    if (!Files.exists(file)) {
      requireEmpty(job.out());
      return fresh;
    }
    if (!job.resume()) {
      throw InputException.in(
          job.out(), "holds an earlier run. Go on with --resume, or give an empty folder.");
    }
    Checkpoint saved = Checkpoint.decode(new String(Files.readAllBytes(file), UTF_8), file);
    if (!saved.settings().equals(fresh.settings())) {
      throw InputException.in(
          job.out(),
          "holds a run with another model, pipeline, format or options. Repeat that call, or give an empty folder.");
    }
    if (!saved.input().equals(fresh.input())) {
      throw InputException.in(
          job.in(),
          "has changed since the run began, so it cannot be resumed. Give an empty folder with --out.");
    }
    return saved;
  }

  private static void requireEmpty(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw InputException.in(folder, "is a file. Give a folder with --out.");
    }
    try (Stream<Path> files = Files.list(folder)) {
      if (files.anyMatch(file -> !String.valueOf(file.getFileName()).startsWith("."))) {
        throw InputException.in(folder, "is not empty. Give a new or empty folder with --out.");
      }
    }
  }

  boolean cutsByLayout() {
    return start.cutsByLayout();
  }

  boolean hasTrees() {
    return start.hasTrees();
  }

  /** The items that an earlier run has dealt with. */
  long resumed() {
    return start.totals().items();
  }

  void add(Item item, byte[] bytes, Totals counts) throws IOException {
    if (!(item instanceof Item.Piece piece)) {
      failures.append(bytes);
    } else if (results != null) {
      results.append(bytes);
    } else {
      write(piece.file() + job.format().extension, bytes);
    }
    totals = totals.plus(counts);
    if (System.nanoTime() - savedAt > NANOS_BETWEEN_CHECKPOINTS) {
      save(job, sync(false));
      savedAt = System.nanoTime();
    }
  }

  void write(String name, byte[] bytes) throws IOException {
    Path file = job.out().resolve(name);
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    writeWhole(file, bytes);
  }

  Totals finish() throws IOException {
    Checkpoint last = sync(true);
    failures.publish();
    if (results != null) {
      results.publish();
    }
    if (job.isFlatCsv()) {
      FlatCsv.write(job.out().resolve(FLAT_ROWS), job.out().resolve("results.csv"));
    }
    save(job, last);
    Files.deleteIfExists(job.out().resolve(FLAT_ROWS));
    return totals;
  }

  private Checkpoint sync(boolean finished) throws IOException {
    return new Checkpoint(
        start.version(),
        start.settings(),
        start.input(),
        results == null ? 0 : results.sync(),
        failures.sync(),
        totals,
        finished);
  }

  private static void save(Job job, Checkpoint checkpoint) throws IOException {
    writeWhole(job.out().resolve(CHECKPOINT), checkpoint.encode().getBytes(UTF_8));
  }

  private static void writeWhole(Path file, byte[] bytes) throws IOException {
    try {
      AtomicFile.write(file, bytes);
    } catch (InputException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    try (lock;
        failures) {
      if (results != null) {
        results.close();
      }
    }
  }
}
