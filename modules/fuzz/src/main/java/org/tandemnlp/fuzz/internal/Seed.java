package org.tandemnlp.fuzz.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;

/** A valid input, and what reads it. Paths count from the root of the checkout. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Seed(byte[] content, Consumer<byte[]> reader) {
  private static final Path SCRATCH = Path.of("modules/fuzz/target/scratch");

  static Seed ofText(String text, Consumer<String> reader) {
    return new Seed(text.getBytes(UTF_8), bytes -> reader.accept(new String(bytes, UTF_8)));
  }

  static Seed ofLines(String file, Consumer<Lines> reader) {
    return new Seed(
        bytes(Path.of(file)),
        bytes -> reader.accept(TextFile.lines(new ByteArrayInputStream(bytes), file, null)));
  }

  static Seed ofFile(String file, Consumer<Path> reader) {
    Path copy = SCRATCH.resolve(file);
    return new Seed(bytes(Path.of(file)), bytes -> reader.accept(write(copy, bytes)));
  }

  /** One for each file of a folder that is read as a whole. */
  static List<Seed> ofFolder(String folder, Consumer<Path> reader) {
    try (Stream<Path> listed = Files.list(Path.of(folder))) {
      List<Path> files = listed.filter(Files::isRegularFile).sorted().toList();
      files.forEach(file -> write(SCRATCH.resolve(file), bytes(file)));
      return files.stream().map(file -> ofFile(file.toString(), inFolder(file, reader))).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Consumer<Path> inFolder(Path original, Consumer<Path> reader) {
    return copy -> {
      try {
        reader.accept(copy.resolveSibling("."));
      } finally {
        write(copy, bytes(original));
      }
    };
  }

  static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.resolveSibling(".").normalize());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
