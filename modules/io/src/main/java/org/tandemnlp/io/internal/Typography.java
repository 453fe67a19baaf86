package org.tandemnlp.io.internal;

import java.text.Normalizer;

/** Undoes what keyboards and word processors do to text without changing what it says. */
public final class Typography {
  private static final int MOST_MARKS = 30;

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
    char[] chars = trim(text).replace("\r\n", "\n").toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = isSpace(chars[i]) ? ' ' : chars[i];
    }
    return normalized(new String(chars), Normalizer.Form.NFC);
  }

  /**
   * In a normal form of Unicode, in linear time. Sorting a run of marks takes the square of its
   * length, so one that no language needs is taken in pieces, as in UAX #15's stream-safe format.
   */
  public static String normalized(CharSequence text, Normalizer.Form form) {
    StringBuilder done = new StringBuilder();
    int from = 0;
    int marks = 0;
    for (int i = 0; text.length() > MOST_MARKS && i < text.length(); ) {
      int c = Character.codePointAt(text, i);
      marks = isCombining(c) ? marks + 1 : 0;
      if (marks > MOST_MARKS) {
        done.append(Normalizer.normalize(text.subSequence(from, i), form));
        from = i;
        marks = 1;
      }
      i += Character.charCount(c);
    }
    return from == 0
        ? Normalizer.normalize(text, form)
        : done + Normalizer.normalize(text.subSequence(from, text.length()), form);
  }

  private static boolean isCombining(int c) {
    // The half-width marks of Katakana are letters until they are decomposed.
    return c >= 0x300
        && (Character.getType(c) == Character.NON_SPACING_MARK
            || Character.getType(c) == Character.COMBINING_SPACING_MARK
            || c == 0xFF9E
            || c == 0xFF9F);
  }

  /**
   * A grammar or other source, with its lines as they are, spelt as {@link #plain} text is. Curly
   * quotes are straightened only if it has no straight ones.
   */
  public static String source(String text) {
    String composed = normalized(text, Normalizer.Form.NFC);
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
   * An expression of a formal language, made {@link #plain}, with straight quotes on its strings.
   */
  public static String formal(String expression) {
    return CurlyQuotes.straightened(plain(expression));
  }

  /** As {@link #formal}, but it keeps its lines, which may end comments or be tokens. */
  public static String formalLines(String expression) {
    StringBuilder text = new StringBuilder();
    trim(expression.replace("\r\n", "\n"))
        .chars()
        .forEach(c -> text.append(c == '\n' || c == '\r' ? '\n' : isSpace(c) ? ' ' : (char) c));
    return CurlyQuotes.straightened(normalized(text, Normalizer.Form.NFC));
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
