package org.tandemnlp.io.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines that can be seen before they are taken. The fault of a line is thrown in its turn. */
final class PendingLines {
  private record Line(
      long number, boolean afterCrLf, @Nullable String text, @Nullable InputException fault) {}

  private final Lines lines;
  private final List<Line> seen = new ArrayList<>();
  private int taken;
  private long number;

  PendingLines(Lines lines) {
    this.lines = lines;
  }

  String name() {
    return lines.name();
  }

  /** The number of the line last taken, from 1. */
  long number() {
    return number;
  }

  /** As {@link Lines#next}. */
  @Nullable String next() {
    Line line = at(0);
    if (2 * ++taken > seen.size()) {
      seen.subList(0, taken).clear();
      taken = 0;
    }
    number = line.number;
    if (line.fault != null) {
      throw line.fault;
    }
    return line.text;
  }

  void skip(int count) {
    for (int i = 0; i < count; i++) {
      next();
    }
  }

  /** A line to come, from 0; null at the end or at a fault, beyond which nobody may look. */
  @Nullable String peek(int distance) {
    return at(distance).text;
  }

  /** Whether the line last taken ended in CRLF. */
  boolean endedInCrLf() {
    return at(0).afterCrLf;
  }

  private Line at(int distance) {
    while (taken + distance >= seen.size()) {
      try {
        String text = lines.next();
        seen.add(new Line(lines.number(), lines.isAfterCrLf(), text, null));
      } catch (InputException e) {
        seen.add(new Line(lines.number(), false, null, e));
      }
    }
    return seen.get(taken + distance);
  }
}
