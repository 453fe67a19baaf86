package org.tandemnlp.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The faults found in an input. It keeps the first few, and only counts the rest. */
public final class Faults {
  private static final int MOST_SHOWN = 20;
  private static final int MOST_QUOTED = 80;
  private static final int LONGEST_MESSAGE = 600;

  private final List<String> shown = new ArrayList<>();
  private long count;

  /** The message is complete, with its file and line. */
  public void add(String message) {
    if (count++ < MOST_SHOWN) {
      shown.add(shortened(message));
    }
  }

  /** A message may quote a huge cell. Its place is at the start, and its advice at the end. */
  public static String shortened(String message) {
    int half = LONGEST_MESSAGE / 2;
    return message.codePointCount(0, message.length()) <= LONGEST_MESSAGE
        ? message
        : message.substring(0, message.offsetByCodePoints(0, half))
            + " ... "
            + message.substring(message.offsetByCodePoints(message.length(), -half));
  }

  public long count() {
    return count;
  }

  /** The first messages, and then how many more there are. */
  public List<String> messages() {
    List<String> messages = new ArrayList<>(shown);
    if (count > shown.size()) {
      messages.add("... and " + (count - shown.size()) + " more.");
    }
    return messages;
  }

  /** The messages, and then what to do about them. */
  public InputException refusal(String advice) {
    return new InputException(String.join("\n", messages()) + "\n" + advice);
  }

  /** Refuses the input if it has any fault. Each message must say what to do. */
  public void requireNone() {
    if (count > 0) {
      throw new InputException(String.join("\n", messages()));
    }
  }

  /** Warns of the faulty lines if they are to be skipped, and otherwise refuses the input. */
  public void settle(boolean skip, Consumer<String> warnings) {
    if (count == 0) {
      return;
    }
    String lines = count == 1 ? "1 line" : count + " lines";
    if (!skip) {
      throw refusal(
          lines
              + " cannot be used. Correct the input, or pass over such lines with --skip-invalid.");
    }
    messages().forEach(warnings);
    warnings.accept("Skipped " + lines + ".");
  }

  /** As much of a user's text as a message needs, on one line. */
  public static String brief(String text) {
    return text.codePointCount(0, text.length()) <= MOST_QUOTED
        ? Typography.plain(text)
        : Typography.plain(text.substring(0, text.offsetByCodePoints(0, MOST_QUOTED))) + "...";
  }
}
