package org.tandemnlp.io.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.UUID;

/** Writes a file so that a reader, or a crash, finds either the old content or all of the new. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  private interface Drafting {
    void run(Path draft, Path target) throws IOException;
  }

  private AtomicFile() {}

  /** Fails now, before any long work, if the file cannot be written. */
  public static void checkWritable(Path file) {
    withDraft(file, (draft, target) -> Files.createFile(draft));
  }

  /** The file that writing to a path replaces: a link is followed, even if it leads to nothing. */
  public static Path target(Path file) {
    try {
      Path target = file.toAbsolutePath();
      for (int links = 0; isLink(target); links++) {
        if (links == MOST_LINKS) {
          throw InputException.in(file, "is a link that leads back to itself. Give another name.");
        }
        target = target.resolveSibling(Files.readSymbolicLink(target));
      }
      Path folder = target.getParent();
      if (folder == null || Files.isDirectory(target)) {
        throw InputException.in(file, "is a folder. Give the name of a file.");
      }
      if (!Files.isDirectory(folder)) {
        throw InputException.in(file, "its folder does not exist. Create the folder first.");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw InputException.in(file, "is not an ordinary file. Give the name of one.");
      }
      return folder.toRealPath().resolve(target.getFileName());
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Unlike the JDK's test, it fails for a name that the file system cannot hold. */
  private static boolean isLink(Path file) throws IOException {
    try {
      return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
          .isSymbolicLink();
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /** Whether the file is what a crash during {@link #write} leaves behind. */
  public static boolean isDraft(Path file) {
    return String.valueOf(file.getFileName()).matches("\\.[0-9a-f-]{36}\\.tmp");
  }

  public static void write(Path file, byte[] content) {
    withDraft(
        file,
        (draft, target) -> {
          try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
            keepPermissions(target, draft);
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
              channel.write(buffer);
            }
            channel.force(true);
          }
          Files.move(draft, target, ATOMIC_MOVE);
        });
  }

  private static void withDraft(Path file, Drafting work) {
    Path target = target(file);
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try {
        work.run(draft, target);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static InputException unwritable(Path file, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : cause instanceof FileSystemException named && named.getReason() != null
                ? named.getReason()
                : cause.getMessage();
    return new InputException(file + ": cannot be written: " + reason + ".", cause);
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
