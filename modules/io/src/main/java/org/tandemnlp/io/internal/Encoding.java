package org.tandemnlp.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Works out the encoding of one input.
 *
 * <p>The first bytes show a byte-order mark or UTF-16. UTF-8 and Windows-1252 (which includes
 * Latin-1's letters) agree on ASCII, so the choice between them waits for the first line that holds
 * anything else; no look-ahead is needed, and a later line that contradicts the choice is an error.
 */
final class Encoding {
  static final String ADVICE = "Save the file as UTF-8, or name its encoding with --encoding.";

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** What other code pages look like in Windows-1252: runs of accents, or signs inside words. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "\uFFFD|[^\\x00-\\x7F\u00A0]{5}|\\p{L}[‚ƒ„†‡ˆ‰‹›¢£¤¥¦¨±³¹¾]\\p{L}|\\p{Ll}[ŽŠŒŸ]");

  private final String name;
  private @Nullable Charset chosen;
  private long chosenAt;

  Encoding(String name) {
    this.name = name;
  }

  /** The encoding that the first bytes show, or null if they show none. */
  @Nullable Charset shownBy(byte[] bytes, int length) {
    String head = new String(bytes, 0, length, ISO_8859_1);
    if (head.startsWith("PK\3\4") || head.startsWith("\320\317\21\340")) {
      throw InputException.in(
          name, "is a workbook or an archive, not text. Save it as CSV or plain text.");
    }
    if (head.startsWith("\37\213")) {
      throw InputException.in(name, "is compressed. Unpack it first.");
    }
    if (head.startsWith("%PDF-")) {
      throw InputException.in(name, "is a PDF, not text. Save it as plain text.");
    }
    if (head.startsWith("\357\273\277")) {
      return UTF_8;
    }
    if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    if (head.startsWith("\377\376") || looksLikeUtf16(head, 0)) {
      return UTF_16LE;
    }
    return head.startsWith("\376\377") || looksLikeUtf16(head, 1) ? UTF_16BE : null;
  }

  /** In any script, spaces and line ends are ASCII, and so have a zero for their high byte. */
  private static boolean looksLikeUtf16(String head, int lowByte) {
    int ascii = 0;
    int swapped = 0;
    for (int i = 0; i + 1 < head.length(); i += 2) {
      char low = head.charAt(i + lowByte);
      char high = head.charAt(i + 1 - lowByte);
      ascii += high == 0 && low != 0 ? 1 : 0;
      swapped += low == 0 ? 1 : 0;
    }
    return ascii >= 2 && ascii > 2 * swapped && ascii * 100 > head.length();
  }

  /** Decodes a line of an unmarked input, given with one character for each byte. */
  String decode(String raw, long line) {
    if (isAscii(raw)) {
      return raw;
    }
    byte[] bytes = raw.getBytes(ISO_8859_1);
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      choose(UTF_8, line);
      return text;
    } catch (CharacterCodingException e) {
      choose(WINDOWS, line);
      String text = new String(bytes, WINDOWS);
      if (GARBLED.matcher(text).find()) {
        throw new BadRowException(
            name, line, "is not UTF-8, and makes no sense as Windows-1252. " + ADVICE);
      }
      return text;
    }
  }

  /** Text that is all ASCII counts as UTF-8. */
  Charset soFar() {
    return chosen == null ? UTF_8 : chosen;
  }

  private void choose(Charset charset, long line) {
    if (chosen == null) {
      chosen = charset;
      chosenAt = line;
    } else if (!chosen.equals(charset)) {
      throw new BadRowException(
          name,
          line,
          "is not in the encoding of line " + chosenAt + " (" + chosen + "). " + ADVICE);
    }
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
