package org.tandemnlp.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The faults found in an input. It keeps the first few, and only counts the rest. */
public final class Faults {
  public static final int MOST_SHOWN = 20;

  private final List<String> shown = new ArrayList<>();
  private long count;

  /** The message is complete, with its file and line. */
  public void add(String message) {
    if (count++ < MOST_SHOWN) {
      shown.add(message);
    }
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
}
