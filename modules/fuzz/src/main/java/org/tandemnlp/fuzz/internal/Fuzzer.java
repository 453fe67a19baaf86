package org.tandemnlp.fuzz.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.tandemnlp.io.internal.InputException;

/**
 * Jazzer's target, for the reader that the property {@code tandem.reader} names. The first byte of
 * an input chooses one of its seeds, and the rest takes the place of that seed's content.
 */
public final class Fuzzer {
  private static final List<Seed> SEEDS = Seeds.of(System.getProperty("tandem.reader", ""));

  private Fuzzer() {}

  /** Writes the first inputs into a folder. */
  public static void main(String[] arguments) throws IOException {
    for (int i = 0; i < SEEDS.size(); i++) {
      byte[] content = SEEDS.get(i).content();
      Files.write(
          Path.of(arguments[0], "seed-" + i),
          ByteBuffer.allocate(content.length + 1).put((byte) i).put(content).array());
    }
  }

  /** Shows that the seeds are valid, and loads the classes before any input is timed. */
  public static void fuzzerInitialize() {
    SEEDS.forEach(seed -> seed.reader().accept(seed.content()));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    try {
      SEEDS
          .get(Byte.toUnsignedInt(input[0]) % SEEDS.size())
          .reader()
          .accept(Arrays.copyOfRange(input, 1, input.length));
    } catch (InputException e) {
      if (e.getMessage() == null || e.getMessage().isBlank()) {
        throw new AssertionError("an error with no message", e);
      }
    }
  }
}
