package org.tandemnlp.mrl.internal;

import java.util.List;

/** One thing on the right-hand side of a production. */
public sealed interface Element {
  /** A token with a fixed text. */
  record Keyword(String text) implements Element {}

  /**
   * Any token of a class, such as a number or a quoted string. It is always the only element of its
   * production.
   */
  record TokenClass(String name) implements Element {}

  /**
   * A place for one argument, or for a list of them. A production has at most one list.
   *
   * @param least the least number of arguments: one, or more for some lists
   * @param separator the keywords between two items of a list
   * @param unordered whether its arguments may trade places with each other, and with those of the
   *     production's other unordered slots of the same type, without changing the meaning
   */
  record Slot(String type, boolean list, int least, List<String> separator, boolean unordered)
      implements Element {
    public Slot {
      separator = List.copyOf(separator);
    }

    public static Slot of(String type) {
      return new Slot(type, false, 1, List.of(), false);
    }
  }
}
