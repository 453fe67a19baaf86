package org.tandemnlp.pipelines.internal.batch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.tandemnlp.io.internal.InputException;

/** A table that grows under a name ending in .partial, and gets its own name once it is whole. */
final class Journal implements AutoCloseable {
  private final Path file;
  private final Path partial;
  private final FileChannel channel;

  /** Drops whatever was written past the length, which no checkpoint accounts for. */
  Journal(Path file, long length) throws IOException {
    this.file = file;
    partial = file.resolveSibling(file.getFileName() + ".partial");
    // A run may die between renaming its tables and saying so.
    if (Files.exists(file) && !Files.exists(partial)) {
      Files.move(file, partial, StandardCopyOption.ATOMIC_MOVE);
    }
    if (partial.toFile().length() < length) {
      throw InputException.in(
          partial, "has lost results since the run stopped. Start again in an empty folder.");
    }
    channel = FileChannel.open(partial, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    channel.truncate(length).position(length);
  }

  void append(byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
  }

  /** Returns the length, all of which is then on the disk. */
  long sync() throws IOException {
    channel.force(false);
    return channel.position();
  }

  void publish() throws IOException {
    channel.close();
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
