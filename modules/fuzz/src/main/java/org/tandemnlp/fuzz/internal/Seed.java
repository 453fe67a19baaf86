package org.tandemnlp.fuzz.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;

/** A valid input, and what reads it. Paths count from the root of the checkout. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Seed(byte[] content, Consumer<byte[]> reader) {
  static final Path SCRATCH = Path.of("modules/fuzz/target/scratch");
  private static final int FIRST_LINES = 60;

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

  /** One for each file of a folder that is read as a whole. Only their starts, to be quick. */
  static List<Seed> ofFolder(String folder, Consumer<Path> reader) {
    try (Stream<Path> listed = Files.list(Path.of(folder))) {
      List<Seed> seeds = new ArrayList<>();
      for (Path file : listed.filter(Files::isRegularFile).sorted().toList()) {
        byte[] start =
            Files.readString(file)
                .lines()
                .limit(FIRST_LINES)
                .collect(joining("\n"))
                .getBytes(UTF_8);
        Path copy = write(SCRATCH.resolve(file), start);
        seeds.add(
            new Seed(
                start,
                bytes -> {
                  try {
                    reader.accept(write(copy, bytes).resolveSibling("."));
                  } finally {
                    write(copy, start);
                  }
                }));
      }
      return seeds;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
