package org.tandemnlp.io.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.UUID;

/** Writes a file so that a reader, or a crash, finds either the old content or all of the new. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Fails now, before any long work, if the file plainly cannot be written. */
  public static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw InputException.in(file, "is a folder. Give the name of a file.");
    }
    if (!Files.isDirectory(folder)) {
      throw InputException.in(file, "its folder does not exist. Create the folder first.");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw InputException.in(file, "is not an ordinary file. Give the name of one.");
    }
  }

  /** Whether the file is what a crash during {@link #write} leaves behind. */
  public static boolean isDraft(Path file) {
    return String.valueOf(file.getFileName()).matches("\\.[0-9a-f-]{36}\\.tmp");
  }

  public static void write(Path file, byte[] content) {
    checkWritable(file);
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try {
        try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
          keepPermissions(file, draft);
          ByteBuffer buffer = ByteBuffer.wrap(content);
          while (buffer.hasRemaining()) {
            channel.write(buffer);
          }
          channel.force(true);
        }
        Files.move(draft, file, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (AccessDeniedException e) {
      throw new InputException(file + ": cannot be written: permission denied.", e);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be written: " + e.getMessage(), e);
    }
  }

  private static void keepPermissions(Path file, Path draft) throws IOException {
    if (Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(file);
      if (!wanted.equals(Files.getPosixFilePermissions(draft))) {
        Files.setPosixFilePermissions(draft, wanted);
      }
    }
  }
}
