package org.tandemnlp.workbench.internal.corpus;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.pipelines.internal.batch.Corpora;

/**
 * A corpus on disk, which others may edit too, and which need not exist yet. An edit keeps the
 * file's format, encoding and line ends, and every byte of the cells that it is not about.
 */
public final class CorpusFile {
  /** The extensions of corpora that are never a table. */
  private static final Set<String> DOCUMENTS = Set.of("xmi", "zip", "yml", "yaml");

  private final Path file;
  private final Corpus.Options options;
  private final List<String> layers;
  private List<String> stamp = List.of();
  private @Nullable Snapshot snapshot;

  /** What was last read. An edit reads its result back, which then need not be read again. */
  private @Nullable Sheet latest;

  private byte[] latestBytes = {};

  /** The layers are those of annotated documents. */
  public CorpusFile(Path file, Corpus.Options options, List<String> layers) {
    this.file = file;
    this.options = options;
    this.layers = layers;
  }

  public String name() {
    return String.valueOf(file.getFileName());
  }

  /** Office programs leave such a file beside one that they have open. */
  public boolean isOpenElsewhere() {
    return Stream.of(".~lock." + name() + "#", "~$" + name())
        .anyMatch(lock -> Files.exists(file.resolveSibling(lock)));
  }

  /** The very same object for as long as the corpus is unchanged. */
  public synchronized Snapshot read() {
    try {
      List<String> present = stamp();
      if (snapshot == null || !present.equals(stamp)) {
        Sheet sheet = sheet(bytes());
        snapshot = sheet != null ? sheet.snapshot() : readOnly();
        stamp = present;
      }
      return snapshot;
    } catch (IOException | UncheckedIOException e) {
      throw unreadable(e);
    }
  }

  private List<String> stamp() throws IOException {
    List<String> stamps = new ArrayList<>();
    if (Files.exists(file)) {
      try (Stream<Path> files = Files.walk(file.toRealPath())) {
        for (Path one : files.filter(Files::isRegularFile).toList()) {
          BasicFileAttributes about = Files.readAttributes(one, BasicFileAttributes.class);
          stamps.add(one + " " + about.fileKey() + about.size() + " " + about.lastModifiedTime());
        }
      }
    }
    return stamps;
  }

  private byte[] bytes() throws IOException {
    if (!Files.isRegularFile(file) || isDocuments()) {
      return new byte[0];
    }
    if (Files.size(file) > TextFile.MAX_LENGTH) {
      throw InputException.in(file, "is over " + TextFile.MAX_LENGTH + " bytes. Serve a part.");
    }
    return Files.readAllBytes(file);
  }

  private boolean isDocuments() {
    return Files.isDirectory(file)
        || !layers.isEmpty()
        || DOCUMENTS.contains(SavedText.extension(name()));
  }

  /** Null for a corpus that is not one table with a row after the other. */
  private @Nullable Sheet sheet(byte[] bytes) {
    if (latest == null || !Arrays.equals(bytes, latestBytes) || isDocuments()) {
      SavedText text = SavedText.decode(file.toString(), bytes, options.encoding());
      latest = isDocuments() || isOneJsonValue(text) ? null : Sheet.of(text, options);
      latestBytes = bytes;
    }
    return latest;
  }

  private boolean isOneJsonValue(SavedText text) {
    if (!SavedText.extension(name()).equals("json") || text.content().isBlank()) {
      return !text.content().isEmpty() && Table.isJsonArray(text.lines());
    }
    try (Table table = Table.open(text.lines())) {
      return Table.isJsonArray(text.lines())
          || Stream.ofNullable(table.next()).noneMatch(row -> row.has(options.sentenceColumn()));
    } catch (InputException e) {
      return true;
    }
  }

  private Snapshot readOnly() {
    List<String> faults = new ArrayList<>();
    Corpus corpus = Corpora.read(file.toString(), options, layers, true, faults::add);
    List<Row> rows = new ArrayList<>();
    for (Pair pair : Stream.concat(corpus.pairs().stream(), corpus.waiting().stream()).toList()) {
      rows.add(new Row(rows.size(), new File(pair.source()).getName() + ", " + pair.id(), pair));
    }
    return new Snapshot(rows, corpus.names(), faults, whyReadOnly());
  }

  private String whyReadOnly() {
    return "The page can edit one file of TSV, CSV, JSON Lines or WASP's XML, and "
        + name()
        + " is none. Edit it elsewhere, and the page will follow.";
  }

  /**
   * Writes all the edits or none. Nothing is written unless the new content reads back as wanted.
   *
   * @return the edits that undo them
   */
  public synchronized List<Edit> apply(List<Edit> edits) {
    try {
      requireWritable();
      byte[] before = bytes();
      Sheet sheet = sheet(before);
      if (sheet == null) {
        throw new InputException(whyReadOnly());
      }
      Revision revision = new Revision(sheet, edits);
      byte[] after = revision.bytes();
      Sheet reread = sheet(after);
      revision.requireReadBackAs(reread == null ? List.of() : reread.pairs());
      if (!Arrays.equals(before, bytes())) {
        throw InputException.in(file, "has just been changed by another program. Try again.");
      }
      AtomicFile.write(Files.exists(file) ? file.toRealPath() : file, after);
      snapshot = null;
      return revision.inverse();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Renaming a new file over the old one would get round both its permissions and its lock. */
  private void requireWritable() throws IOException {
    if (!Files.isRegularFile(file)) {
      return;
    }
    if (!Files.isWritable(file)) {
      throw InputException.in(file, "is read-only. Allow writing to it, or serve a copy.");
    }
    if (isLocked()) {
      throw InputException.in(file, "is locked by another program. Close it there, and try again.");
    }
  }

  private boolean isLocked() {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException | FileSystemException e) {
      // Windows does not let a file be opened while a spreadsheet has it.
      return true;
    } catch (IOException e) {
      // Some network file systems have no locks.
      return false;
    }
  }

  private InputException unreadable(Exception cause) {
    return new InputException(file + ": cannot be read: " + cause.getMessage(), cause);
  }
}
