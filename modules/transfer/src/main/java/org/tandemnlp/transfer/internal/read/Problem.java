package org.tandemnlp.transfer.internal.read;

import java.nio.file.Path;

/**
 * A fault in a grammar's files.
 *
 * @param fatal false if the grammar works in spite of it
 */
public record Problem(Path file, int line, boolean fatal, String text) {
  @Override
  public String toString() {
    return file + ":" + line + ": " + (fatal ? "" : "warning: ") + text;
  }
}
