package org.tandemnlp.learning.internal.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Packer;
import org.tandemnlp.io.internal.Unpacker;

/**
 * The sections of one model file, in either format. They are read in the order of {@link Section}.
 */
final class Sections {
  private final Map<Section, Unpacker> contents = new EnumMap<>(Section.class);

  Sections(byte[] body, int version) {
    Unpacker in = new Unpacker(body);
    if (version == 1) {
      Stream.of(Section.values())
          .filter(Section::isInFormat1)
          .forEach(section -> contents.put(section, in));
      return;
    }
    while (!in.isExhausted()) {
      contents.put(tagged(in.text()), new Unpacker(in.bytes()));
    }
  }

  /** To pass over a section would be to open a part of the model, and give other answers. */
  private static Section tagged(String tag) {
    return Stream.of(Section.values())
        .filter(section -> section.tag().equals(tag))
        .findFirst()
        .orElseThrow(() -> newer("the section \"" + tag + "\""));
  }

  static InputException newer(String what) {
    return new InputException(
        "the model has "
            + what
            + ", which this Tandem does not know. Use a newer Tandem, or learn the model again.");
  }

  static void write(Section section, Packer out, Consumer<Packer> content) {
    Packer packed = new Packer();
    content.accept(packed);
    out.text(section.tag()).bytes(packed.toBytes());
  }

  <T> Optional<T> optional(Section section, Function<Unpacker, T> reader) {
    return Optional.ofNullable(contents.get(section)).filter(in -> !in.isExhausted()).map(reader);
  }

  Unpacker required(Section section) {
    return Objects.requireNonNull(contents.get(section), section.tag());
  }

  boolean isExhausted() {
    return contents.values().stream().allMatch(Unpacker::isExhausted);
  }
}
