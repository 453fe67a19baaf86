package org.tandemnlp.annotators.internal;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The words of the text that this thread last scanned. Each front stage asks for the same ones, and
 * they depend only on the text, the language and the offsets.
 */
final class Scans {
  private static final int MAX_CHARACTERS = 1 << 16;
  private static final ThreadLocal<SoftReference<Scans>> LAST = new ThreadLocal<>();

  private final String text;
  private final WordScanner scanner;
  private final Map<Long, List<WordSpan>> runs = new HashMap<>();

  private Scans(String text, WordScanner scanner) {
    this.text = text;
    this.scanner = scanner;
  }

  static List<WordSpan> runs(WordScanner scanner, String text, int begin, int end) {
    if (text.length() > MAX_CHARACTERS) {
      return scanner.runs(text, begin, end);
    }
    SoftReference<Scans> held = LAST.get();
    Scans last = held == null ? null : held.get();
    if (last == null || !last.scanner.equals(scanner) || !last.text.equals(text)) {
      last = new Scans(text, scanner);
      LAST.set(new SoftReference<>(last));
    }
    return last.runs.computeIfAbsent(
        (long) begin * (MAX_CHARACTERS + 1) + end,
        key -> List.copyOf(scanner.runs(text, begin, end)));
  }
}
