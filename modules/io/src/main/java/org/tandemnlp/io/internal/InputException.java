package org.tandemnlp.io.internal;

import org.jspecify.annotations.Nullable;

/** Something is wrong with what the user gave. The message is complete, and is shown as it is. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** The problem should say the cause and what to do about it. */
  public static InputException at(Object file, long line, String problem) {
    return new InputException(file + ":" + line + ": " + problem);
  }

  /** For a problem that belongs to no one line. */
  public static InputException in(Object file, String problem) {
    return new InputException(file + ": " + problem);
  }
}
