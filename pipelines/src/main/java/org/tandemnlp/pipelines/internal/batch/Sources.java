package org.tandemnlp.pipelines.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.uima.UIMAFramework;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Engine;
import org.tandemnlp.io.internal.InputException;

/** The files of a collection, in the order of their names. Hidden ones are left out. */
final class Sources {
  /** A file and its path within the collection; or what cannot be read, with the reason. */
  record Source(Path path, String name, @Nullable String problem) {
    long size() {
      return attribute(BasicFileAttributes::size);
    }

    long modified() {
      return attribute(file -> file.lastModifiedTime().toMillis());
    }

    /** By the path, since a File cannot hold a name that is not in the system's encoding. */
    private long attribute(ToLongFunction<BasicFileAttributes> wanted) {
      try {
        return wanted.applyAsLong(Files.readAttributes(path, BasicFileAttributes.class));
      } catch (IOException e) {
        // Reading the file will say what is wrong with it.
        return 0;
      }
    }
  }

  /**
   * What a first look at the files shows.
   *
   * @param signature changes when a file is added, removed or changed
   */
  record Summary(long bytes, String signature, List<TypeSystemDescription> types) {}

  private final Path in;
  private final Path out;

  Sources(Path in, Path out) {
    if (!Files.exists(in)) {
      throw InputException.in(in, "no such file or folder. Check --in.");
    }
    this.in = in;
    this.out = out;
  }

  void forEach(Consumer<Source> action) {
    walk(
        source -> {
          if (!isTypeSystem(source.path())) {
            action.accept(source);
          }
        });
  }

  Summary summary() {
    CRC32 sum = new CRC32();
    long[] bytes = {0};
    List<TypeSystemDescription> types = new ArrayList<>();
    walk(
        source -> {
          sum.update(
              (source.name() + " " + source.size() + " " + source.modified() + "\n")
                  .getBytes(UTF_8));
          if (isTypeSystem(source.path())) {
            addTypes(source.path(), types);
          } else {
            bytes[0] += source.size();
          }
        });
    if (!Files.isDirectory(in) && in.toString().toLowerCase(Locale.ROOT).endsWith(".xmi")) {
      Stream.of("TypeSystem.xml", "typesystem.xml")
          .map(in::resolveSibling)
          .filter(Files::exists)
          .forEach(file -> addTypes(file, types));
    }
    return new Summary(bytes[0], Long.toHexString(sum.getValue()), types);
  }

  static boolean isTypeSystem(Path file) {
    return String.valueOf(file.getFileName()).equalsIgnoreCase("TypeSystem.xml");
  }

  private static void addTypes(Path file, List<TypeSystemDescription> types) {
    TypeSystemDescription found = typesIn(file);
    if (!types.contains(found)) {
      types.add(found);
    }
  }

  static TypeSystemDescription typesIn(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      File base = new File(file.toAbsolutePath().toString());
      return UIMAFramework.getXMLParser()
          .parseTypeSystemDescription(new XMLInputSource(stream, base));
    } catch (IOException | InvalidXMLException e) {
      throw new InputException(file + ": is not a type system: " + Engine.causes(e), e);
    }
  }

  private void walk(Consumer<Source> action) {
    if (Files.isDirectory(in)) {
      walk(in, "", action);
    } else {
      visit(in, String.valueOf(in.getFileName()), action);
    }
  }

  private void walk(Path folder, String prefix, Consumer<Source> action) {
    List<Path> paths;
    try (Stream<Path> listed = Files.list(folder)) {
      paths =
          listed.sorted(Comparator.comparing(Path::toString).thenComparing(path -> path)).toList();
    } catch (IOException | UncheckedIOException e) {
      action.accept(
          new Source(folder, prefix, "is a folder that cannot be read. Check its permissions."));
      return;
    }
    for (Path path : paths) {
      String name = String.valueOf(path.getFileName());
      if (!name.startsWith(".")) {
        visit(path, prefix + name, action);
      }
    }
  }

  private void visit(Path path, String name, Consumer<Source> action) {
    if (Files.isRegularFile(path)) {
      action.accept(new Source(path, name, null));
    } else if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      action.accept(
          new Source(
              path,
              name,
              "is not an ordinary file or folder. Pipes and links to folders are not followed."));
    } else if (!isOutput(path)) {
      walk(path, name + "/", action);
    }
  }

  private boolean isOutput(Path folder) {
    try {
      return Files.isSameFile(folder, out);
    } catch (IOException e) {
      // The output folder does not exist yet.
      return false;
    }
  }
}
