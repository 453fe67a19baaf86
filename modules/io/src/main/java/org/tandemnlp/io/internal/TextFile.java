package org.tandemnlp.io.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a text file. */
public final class TextFile {
  private TextFile() {}

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }
}
