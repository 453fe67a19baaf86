package org.tandemnlp.io.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The outside of a model file: eight bytes of magic, the format version, a CRC-32 of the version
 * and the body, and the deflated body. Every later version must keep this much, so that an old
 * reader can tell a newer file from a damaged one.
 */
public final class Envelope {

  /** The most bytes in a model, packed or unpacked. */
  static final int LARGEST = 256 << 20;

  /** As in PNG, the first and last bytes show a transfer that took the file for text. */
  private static final byte[] MAGIC = {(byte) 0x89, 'T', 'A', 'N', 'D', 'E', 'M', '\n'};

  private static final int BUFFER = 1 << 16;
  private static final int VERSION_AT = MAGIC.length;
  private static final int CHECKSUM_AT = VERSION_AT + Integer.BYTES;
  private static final int BODY_AT = CHECKSUM_AT + Integer.BYTES;

  /**
   * A kind of model file.
   *
   * @param mark the six ASCII letters in the middle of its magic
   * @param command the command that writes it
   */
  public record Format(String mark, int version, String command) {
    private byte[] magic() {
      byte[] magic = MAGIC.clone();
      System.arraycopy(mark.getBytes(US_ASCII), 0, magic, 1, magic.length - 2);
      return magic;
    }
  }

  private Envelope() {}

  public static byte[] seal(byte[] content, Format format) {
    if (content.length > LARGEST) {
      throw new InputException(
          "The model would pass the limit of 256 MiB. Use a smaller corpus or lexicon.");
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(
        ByteBuffer.allocate(BODY_AT).put(format.magic()).putInt(format.version).array());
    // Most of a model is weights, in which a longer search finds little more.
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream body = new DeflaterOutputStream(file, deflater, BUFFER)) {
      body.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    byte[] bytes = file.toByteArray();
    ByteBuffer.wrap(bytes).putInt(CHECKSUM_AT, checksum(bytes));
    return bytes;
  }

  /** Looks at the magic first, so that a large file of another kind is refused at once. */
  public static byte[] read(InputStream stream, String name, Format format) throws IOException {
    byte[] start = stream.readNBytes(MAGIC.length);
    requireMagic(start, name, format);
    if (stream.available() > LARGEST) {
      throw tooLarge(name);
    }
    byte[] rest = readWithinLimit(stream, name);
    return ByteBuffer.allocate(start.length + rest.length).put(start).put(rest).array();
  }

  /** The format version of a file that {@link #open} has accepted. */
  public static int version(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getInt(VERSION_AT);
  }

  /** The content of a file, after checking its magic, checksum and version. */
  public static byte[] open(byte[] bytes, String name, Format format) {
    requireMagic(bytes, name, format);
    if (bytes.length < BODY_AT || ByteBuffer.wrap(bytes).getInt(CHECKSUM_AT) != checksum(bytes)) {
      throw damaged(name, "its checksum does not match", null);
    }
    int version = version(bytes);
    if (version > format.version) {
      throw InputException.in(
          name,
          "the model is in format %s, and this Tandem reads up to format %s. Use a newer Tandem, or learn the model again."
              .formatted(version, format.version));
    }
    Inflater inflater = new Inflater();
    InputStream packed = new ByteArrayInputStream(bytes, BODY_AT, bytes.length - BODY_AT);
    try (InputStream body = new InflaterInputStream(packed, inflater, BUFFER)) {
      return readWithinLimit(body, name);
    } catch (IOException e) {
      throw damaged(name, "it cannot be unpacked", e);
    } finally {
      inflater.end();
    }
  }

  private static void requireMagic(byte[] bytes, String name, Format format) {
    if (!Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), format.magic())) {
      throw InputException.in(
          name, "is not a Tandem model. Give a file that `" + format.command + "` wrote.");
    }
  }

  private static byte[] readWithinLimit(InputStream stream, String name) throws IOException {
    byte[] bytes = stream.readNBytes(LARGEST + 1);
    if (bytes.length > LARGEST) {
      throw tooLarge(name);
    }
    return bytes;
  }

  private static int checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes, VERSION_AT, Integer.BYTES);
    sum.update(bytes, BODY_AT, bytes.length - BODY_AT);
    return (int) sum.getValue();
  }

  private static InputException tooLarge(String name) {
    return InputException.in(
        name, "is larger than the limit of 256 MiB for a model. Learn it again.");
  }

  public static InputException damaged(String name, String sign, @Nullable Throwable cause) {
    return new InputException(
        name + ": the model is damaged: " + sign + ". Copy it again, or learn it again.", cause);
  }
}
