package org.tandemnlp.annotators.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tandemnlp.io.internal.InputException;

/** Enum constants as people write them: {@code NO_PARSE} is {@code no-parse}. */
public final class Choices {
  private Choices() {}

  public static String spell(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> all(Class<? extends Enum<?>> choices) {
    return Arrays.stream(choices.getEnumConstants()).map(Choices::spell).toList();
  }

  /** Reads a choice in any letter case. The message calls it {@code what}. */
  public static <E extends Enum<E>> E parse(String text, Class<E> choices, String what) {
    String name = text.strip().replace('-', '_');
    for (E choice : choices.getEnumConstants()) {
      if (choice.name().equalsIgnoreCase(name)) {
        return choice;
      }
    }
    throw new InputException(
        what + " cannot be \"" + text + "\". Use one of " + String.join(", ", all(choices)) + ".");
  }
}
