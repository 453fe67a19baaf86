package org.tandemnlp.io.internal;

import java.text.Normalizer;

/** Undoes what keyboards and word processors do to text without changing what it says. */
public final class Typography {
  private Typography() {}

  /** Includes no-break and zero-width spaces, and control characters. */
  public static boolean isSpace(int c) {
    return c <= ' '
        || (c >= 0x7F && (c <= 0xA0 || c == 0x200B || c == 0xFEFF || Character.isSpaceChar(c)));
  }

  public static String trim(String text) {
    int begin = 0;
    int end = text.length();
    while (begin < end && isSpace(text.charAt(begin))) {
      begin++;
    }
    while (begin < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(begin, end);
  }

  /** One trimmed line, with composed accents and an ordinary space for each space of any kind. */
  public static String plain(String text) {
    char[] chars = trim(text).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = isSpace(chars[i]) ? ' ' : chars[i];
    }
    return Normalizer.normalize(new String(chars), Normalizer.Form.NFC);
  }

  /**
   * A grammar or other source, with its lines as they are, spelt as {@link #plain} text is. Curly
   * quotes are straightened only if it has no straight ones.
   */
  public static String source(String text) {
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
    // A no-break space that starts a range of characters is meant as such.
    String spaced = composed.replaceAll("[\u00A0\u202F](?!-[^>]|'\\s*\\.\\.)", " ");
    return text.indexOf('\'') < 0 ? spaced.replace('‘', '\'').replace('’', '\'') : spaced;
  }

  public static char straight(char c) {
    return switch (c) {
      case '‘', '’', '‚', '‛', 'ʼ', '´' -> '\'';
      case '“', '”', '„', '‟', '«', '»' -> '"';
      case '‐', '‑', '‒', '–', '−' -> '-';
      default -> c;
    };
  }

  /**
   * An expression of a formal language, made {@link #plain}. Curly quotes are straightened only if
   * it has an opening one and no straight ones; otherwise they are part of some string in it.
   */
  public static String formal(String expression) {
    return withStraightQuotes(plain(expression));
  }

  /** As {@link #formal}, but it keeps its lines, which may end comments or be tokens. */
  public static String formalLines(String expression) {
    StringBuilder text = new StringBuilder();
    trim(expression.replace("\r\n", "\n"))
        .chars()
        .forEach(c -> text.append(c == '\n' || c == '\r' ? '\n' : isSpace(c) ? ' ' : (char) c));
    return withStraightQuotes(Normalizer.normalize(text, Normalizer.Form.NFC));
  }

  private static String withStraightQuotes(String text) {
    if (text.indexOf('"') >= 0 || text.indexOf('\'') >= 0) {
      return text;
    }
    if (text.indexOf('“') >= 0) {
      return text.replace('“', '"').replace('”', '"').replace('‘', '\'').replace('’', '\'');
    }
    return text.indexOf('‘') >= 0 ? text.replace('‘', '\'').replace('’', '\'') : text;
  }

  /** With one space for each run of ASCII white space. */
  public static String singleSpaced(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.startsWith("  ", i)) {
        return text.replaceAll("\\s+", " ");
      }
    }
    return text;
  }
}
