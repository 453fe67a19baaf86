package org.tandemnlp.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads a text file as people save it. Wherever an encoding may be given, null means that it is to
 * be detected, as {@link Encoding} describes.
 */
public final class TextFile {
  /** The most characters in a file that is read whole. */
  public static final int MAX_LENGTH = 256 << 20;

  /** The most characters in a line of a file that is read line by line. */
  public static final int MAX_LINE_LENGTH = 1 << 20;

  private TextFile() {}

  /** The text, with every line end as {@code \n}. */
  public static String read(Path file) {
    return read(file, null);
  }

  public static String read(Path file, @Nullable Charset encoding) {
    try (Lines lines = lines(file, encoding)) {
      return lines.whole();
    }
  }

  public static Lines lines(Path file, @Nullable Charset encoding) {
    return lines(open(file), file.toString(), encoding);
  }

  /** The location is a path, or {@code classpath:} and the name of a resource. */
  public static Lines lines(String location, @Nullable Charset encoding) {
    return lines(open(location), location, encoding);
  }

  /** Never waits for more than the line asked for, so it suits a terminal or a pipe. */
  public static Lines lines(InputStream stream, String name, @Nullable Charset encoding) {
    return new Lines(stream, name, encoding);
  }

  /** The encoding that a user named, or null if they named none. */
  public static @Nullable Charset encoding(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "There is no encoding \"" + name + "\". Try UTF-8, UTF-16 or windows-1252.", e);
    }
  }

  /** The bytes at one of the {@link Locations}. */
  public static InputStream open(String location) {
    try {
      InputStream packed = Locations.openPacked(location);
      return packed != null ? packed : open(Locations.path(location));
    } catch (IOException e) {
      throw unreadable(location, e);
    }
  }

  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "is a folder. Give the name of a file.");
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": no such file. Check the name and the folder.", e);
    } catch (AccessDeniedException e) {
      throw new InputException(file + ": cannot be read: permission denied.", e);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  static InputException unreadable(Object file, IOException cause) {
    return new InputException(file + ": cannot be read: " + cause.getMessage(), cause);
  }
}
