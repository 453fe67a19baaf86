package org.tandemnlp.mrl.internal.grammar;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

/**
 * The outside of a language's bytes: a version, and then, deflated, its kind and its body.
 *
 * <p>Versions 1 and 2 are those of release 0.1.0. They have numbers of a fixed width, and name no
 * kind: 2 means that the language has variables.
 *
 * @param body stands at the start of what the kind's codec wrote
 */
public record StoredLanguage(int version, Kind kind, Unpacker body) {
  /** The first version that names its kind. */
  static final int NAMED = 3;

  private static final int VERSION = 3;

  /** Which codec reads the body. The names are stored. */
  public enum Kind {
    CONTEXT_FREE,
    VARIABLES,
    CALLS,
    TREEBANK
  }

  public static byte[] write(Kind kind, Consumer<Packer> body) {
    Packer packer = new Packer().text(kind.name());
    body.accept(packer);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(VERSION);
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(packer.toBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static StoredLanguage open(byte[] bytes) {
    int version = bytes.length == 0 ? 0 : bytes[0];
    if (version > VERSION) {
      throw newer();
    }
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(bytes, 1, bytes.length))) {
      // Inflating to the end checks the stream's checksum before anything is believed.
      byte[] content = in.readAllBytes();
      if (version < NAMED) {
        return new StoredLanguage(
            version,
            version == 2 ? Kind.VARIABLES : Kind.CONTEXT_FREE,
            Unpacker.fixedWidth(content));
      }
      Unpacker body = new Unpacker(content);
      String name = body.text();
      Kind kind =
          Stream.of(Kind.values())
              .filter(known -> known.name().equals(name))
              .findFirst()
              .orElseThrow(StoredLanguage::newer);
      return new StoredLanguage(version, kind, body);
    } catch (IOException e) {
      throw new InputException("the model's grammar is damaged; learn the model again", e);
    }
  }

  /** The error for a tag that this Tandem does not know. */
  public static InputException newer() {
    return new InputException(
        "the model's grammar is in a newer format; use a newer Tandem, or learn the model again");
  }
}
