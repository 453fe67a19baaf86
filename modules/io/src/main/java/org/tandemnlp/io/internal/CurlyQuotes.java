package org.tandemnlp.io.internal;

/** Straightens the quotes of strings, which a word processor curls in the way of its locale. */
final class CurlyQuotes {
  private static final String DOUBLE = "“”„‟«»";
  private static final String SINGLE = "‘’‚‛";

  private CurlyQuotes() {}

  /** Curly quotes within a string, and any that has no partner, are text and stay. */
  static String straightened(String text) {
    if (text.chars().noneMatch(c -> c > 0x7F && (DOUBLE + SINGLE).indexOf(c) >= 0)) {
      return text;
    }
    StringBuilder straight = new StringBuilder();
    // Once a kind of quote has found no partner, no later one will.
    StringBuilder unpaired = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean opens = opens(text, i) && unpaired.indexOf(String.valueOf(c)) < 0;
      int end = opens ? closing(text, i) : -1;
      if (end < 0) {
        straight.append(c);
        unpaired.append(opens ? String.valueOf(c) : "");
        continue;
      }
      String content = text.substring(i + 1, end);
      char quote = Typography.straight(c);
      if (c != quote) {
        content = content.replaceAll("\\\\[" + family(c) + "]", "\\\\" + quote);
        content = quote == '"' ? content.replace('‘', '\'').replace('’', '\'') : content;
      }
      // French sets its quotes off with spaces.
      straight.append(quote).append(c == '«' ? content.strip() : content).append(quote);
      i = end;
    }
    return straight.toString();
  }

  private static boolean opens(String text, int at) {
    return switch (text.charAt(at)) {
      case '"', '“', '„', '‟', '‘', '‚', '‛' -> true;
      case '\'', '”' -> at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1));
      // These may also be an apostrophe, an operator, or part of a value that has no quotes.
      case '’', '«', '»' -> beginsValue(text, at);
      default -> false;
    };
  }

  private static boolean beginsValue(String text, int at) {
    int before = at - 1;
    while (before >= 0 && Typography.isSpace(text.charAt(before))) {
      before--;
    }
    return before < 0 || "([{,:=".indexOf(text.charAt(before)) >= 0;
  }

  private static int closing(String text, int opening) {
    String family = family(text.charAt(opening));
    for (int i = opening + 1; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      boolean apostrophe =
          text.charAt(i) == '’'
              && i + 1 < text.length()
              && Character.isLetterOrDigit(text.charAt(i + 1));
      if (family.indexOf(text.charAt(i)) >= 0 && !apostrophe) {
        return i;
      }
    }
    return -1;
  }

  /** The quotes that may close one. */
  private static String family(char quote) {
    if (quote == '«' || quote == '»') {
      return "«»";
    }
    // A correction in an editor may leave a string with one quote of each kind.
    return DOUBLE.indexOf(quote) >= 0
        ? "“”„‟\""
        : SINGLE.indexOf(quote) >= 0 ? SINGLE : String.valueOf(quote);
  }
}
