package org.tandemnlp.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text, read one at a time in constant memory. A line ends at LF, CRLF or CR.
 *
 * <p>It drives the decoder itself, because a {@code Reader} reports a bad byte as soon as it enters
 * the buffer, when the line that holds it is not yet known.
 */
public final class Lines implements AutoCloseable {
  private static final int BUFFER = 8192;
  private static final String BINARY =
      "holds a zero byte, so it is binary or in an unusual encoding. " + Encoding.ADVICE;

  private final InputStream stream;
  private final String name;
  private final @Nullable Charset given;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);

  private @Nullable CharsetDecoder decoder;
  private @Nullable Encoding unmarked;
  private int maxLength = TextFile.MAX_LINE_LENGTH;
  private boolean exhausted;
  private boolean begun;
  private boolean abandoned;
  private long number;

  /**
   * Whether the buffer holds only a zero that stands for bad bytes, which spoil just their line.
   */
  private boolean undecodable;

  /** What ended the last line, and what ended the one before. */
  private String end = "";

  private String previousEnd = "";

  Lines(InputStream stream, String name, @Nullable Charset encoding) {
    this.stream = stream;
    this.name = name;
    this.given = encoding;
  }

  /** What messages call the input. */
  public String name() {
    return name;
  }

  /** The number of the line last returned, from 1. */
  public long number() {
    return number;
  }

  /**
   * The next line without its end, or null after the last. After a {@link BadRowException} the
   * lines that follow can still be read.
   */
  public @Nullable String next() {
    if (abandoned) {
      skipRestOfLine();
    }
    int c = read();
    // The LF of a CRLF is taken only now, so that a line never waits for the input after it.
    boolean crlf = c == '\n' && end.equals("\r");
    previousEnd = crlf ? "\r\n" : end;
    end = "";
    if (crlf) {
      c = read();
    }
    if (c < 0) {
      return null;
    }
    StringBuilder raw = new StringBuilder();
    for (; c >= 0 && c != '\n' && c != '\r'; c = read()) {
      if (c == 0) {
        throw abandon(zero(), false);
      }
      if (raw.length() == maxLength) {
        throw abandon(
            "is longer than the limit of " + maxLength + " characters. Split the line.", true);
      }
      raw.append((char) c);
    }
    end = c < 0 ? "" : c == '\n' ? "\n" : "\r";
    number++;
    String line = unmarked == null ? raw.toString() : unmarked.decode(raw.toString(), number);
    // Files joined with cat have a byte-order mark at the start of each part.
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  /** The line may have no end, so the rest is skipped only if the caller asks for the next. */
  private BadRowException abandon(String problem, boolean tooLong) {
    abandoned = true;
    return new BadRowException(name, ++number, problem, tooLong);
  }

  private String zero() {
    return undecodable ? "is not valid " + charset() + ". " + Encoding.ADVICE : BINARY;
  }

  /** Whether a CRLF stood before the line last asked for. */
  boolean isAfterCrLf() {
    return previousEnd.equals("\r\n");
  }

  private void skipRestOfLine() {
    int c = read();
    while (c >= 0 && c != '\n' && c != '\r') {
      c = read();
    }
    end = c == '\r' ? "\r" : "\n";
    abandoned = false;
  }

  /**
   * The next stretch of the text as it stands, line end included, or null after the last. A long
   * line comes in several, cut at spaces. Use either this or {@link #next} on one input.
   */
  public @Nullable String nextStretch() {
    StringBuilder raw = new StringBuilder();
    for (int c = read(); c >= 0; c = read()) {
      if (c == 0) {
        throw problem(zero());
      }
      if (raw.length() == maxLength) {
        throw problem(
            "has more than " + maxLength + " characters without a space. Split the line.");
      }
      raw.append((char) c);
      if (c == '\n' || (c <= ' ' && raw.length() >= BUFFER)) {
        break;
      }
    }
    if (raw.isEmpty()) {
      return null;
    }
    String text = unmarked == null ? raw.toString() : unmarked.decode(raw.toString(), number + 1);
    boolean marked = !begun && text.startsWith("\uFEFF");
    begun = true;
    number += text.endsWith("\n") ? 1 : 0;
    return marked ? text.substring(1) : text;
  }

  /** The encoding of the lines that have been read. */
  public Charset charset() {
    if (unmarked != null) {
      return unmarked.soFar();
    }
    return decoder == null ? StandardCharsets.UTF_8 : decoder.charset();
  }

  /** All of an unread text, however long its lines are, with every line end as LF. */
  public String whole() {
    maxLength = TextFile.MAX_LENGTH;
    StringBuilder text = new StringBuilder();
    for (String line = next(); line != null; line = next()) {
      text.append(previousEnd.isEmpty() ? "" : "\n").append(line);
      if (text.length() > maxLength) {
        throw InputException.in(
            name, "is longer than the limit of " + maxLength + " characters. Split the file.");
      }
    }
    return text.append(previousEnd.isEmpty() ? "" : "\n").toString();
  }

  /** The text that is at hand, without taking it. Only its ASCII is sure to be decoded rightly. */
  public CharSequence peek() {
    return chars.hasRemaining() || decodeMore() ? chars.duplicate() : "";
  }

  private int read() {
    return chars.hasRemaining() || decodeMore() ? chars.get() : -1;
  }

  private boolean decodeMore() {
    if (decoder == null) {
      decoder = detect().newDecoder();
    }
    while (true) {
      CoderResult result = decoder.decode(bytes, chars.clear(), exhausted);
      undecodable = chars.position() == 0 && result.isError();
      if (undecodable) {
        bytes.position(bytes.position() + result.length());
        chars.put('\0');
      }
      if (chars.flip().hasRemaining()) {
        return true;
      }
      if (exhausted) {
        return false;
      }
      readMore();
    }
  }

  private Charset detect() {
    do {
      readMore();
    } while (!exhausted && bytes.limit() < 4 && bytes.get(bytes.limit() - 1) != '\n');
    if (given != null) {
      return given;
    }
    Encoding encoding = new Encoding(name);
    Charset shown = encoding.shownBy(bytes.array(), bytes.limit());
    unmarked = shown == null ? encoding : null;
    return shown == null ? ISO_8859_1 : shown;
  }

  private void readMore() {
    bytes.compact();
    try {
      int count = stream.read(bytes.array(), bytes.position(), bytes.remaining());
      exhausted = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    } catch (IOException e) {
      throw TextFile.unreadable(name, e);
    }
  }

  private InputException problem(String problem) {
    return InputException.at(name, number + 1, problem);
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException e) {
      throw TextFile.unreadable(name, e);
    }
  }
}
