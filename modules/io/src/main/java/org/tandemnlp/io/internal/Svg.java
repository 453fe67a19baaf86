package org.tandemnlp.io.internal;

/** What every drawing needs: the document around it, and labels that stay text. */
public final class Svg {
  /** The width of one column of text, in pixels. */
  private static final int LETTER = 9;

  private Svg() {}

  /** A white page. Text is monospaced, and centred unless it says otherwise. */
  public static String document(long width, long height, CharSequence body) {
    return ("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%2$s\""
            + " viewBox=\"0 0 %1$s %2$s\" font-family=\"monospace\" font-size=\"14\""
            + " text-anchor=\"middle\"><rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>"
            + "%3$s</svg>")
        .formatted(width, height, body);
  }

  /** In pixels. The scripts of East Asia take two columns. */
  public static int width(String text) {
    return LETTER * text.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
  }

  /** Text as the content of an element. A character that XML forbids becomes a space. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }
}
