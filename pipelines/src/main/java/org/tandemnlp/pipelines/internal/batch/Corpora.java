package org.tandemnlp.pipelines.internal.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.CorpusBuilder;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;

/** Reads a corpus from tables and annotated documents, alone or in folders and ZIP archives. */
public final class Corpora {
  private static final Set<String> TABLES =
      Set.of("tsv", "csv", "jsonl", "ndjson", "json", "xml", "yml", "yaml");
  private static final int MOST_NAMED = 5;

  /** INCEpTION puts an archive for each annotator into that of the project. */
  private static final int DEEPEST_ARCHIVE = 2;

  /** A file or folder, with its name for messages, and the type system that is nearest to it. */
  private record Entry(Path path, String name, @Nullable Path types, int archives) {
    String fileName() {
      return String.valueOf(path.getFileName());
    }

    Entry child(String fileName) {
      return child(path.resolve(fileName));
    }

    Entry child(Path inside) {
      return new Entry(inside, name + "/" + inside.getFileName(), types, archives);
    }
  }

  private final Corpus.Options options;
  private final LayerExamples examples;
  private final CasFiles documents = new CasFiles();
  private final Faults faults = new Faults();
  private final CorpusBuilder builder;
  private final List<String> passedOver = new ArrayList<>();

  private Corpora(Corpus.Options options, List<String> layers) {
    this.options = options;
    builder = new CorpusBuilder(options, faults);
    examples = new LayerExamples(layers);
  }

  /**
   * Reads a path or a {@code classpath:} location. The corpus is never empty.
   *
   * @param layers the type that marks facts, and any that mark arguments; none to read Examples
   */
  public static Corpus read(
      String location,
      Corpus.Options options,
      List<String> layers,
      boolean skipInvalid,
      Consumer<String> warnings) {
    Corpora reader = new Corpora(options, layers);
    File file = new File(location);
    try {
      if (!file.isDirectory() && !(file.isFile() && isAnnotated(file.toPath()))) {
        if (!layers.isEmpty() && file.exists()) {
          throw InputException.in(location, "is a table, which has no layers. Leave out --layer.");
        }
        reader.builder.read(TextFile.lines(location, options.encoding()));
        return reader.builder.build(location, skipInvalid, warnings);
      }
      Path types =
          file.isFile()
              ? typesAmong(list(file.toPath().toAbsolutePath().resolveSibling(".")))
              : null;
      reader.read(new Entry(file.toPath(), file.toString(), types, 0), reader.builder);
      if (reader.builder.rows().isEmpty() && reader.faults.count() == 0) {
        throw InputException.in(location, "has no examples. " + reader.examples.advice());
      }
      List<String> left = reader.passedOver;
      if (!left.isEmpty()) {
        warnings.accept(
            "Found no examples in "
                + String.join(", ", left.subList(0, Math.min(MOST_NAMED, left.size())))
                + (left.size() > MOST_NAMED
                    ? " and " + (left.size() - MOST_NAMED) + " more."
                    : "."));
      }
      return reader.builder.build(location, skipInvalid, warnings);
    } catch (IOException e) {
      throw new InputException(location + ": cannot be read: " + e, e);
    }
  }

  private static boolean isAnnotated(Path file) throws IOException {
    return Set.of("xmi", "zip").contains(extension(file))
        || (extension(file).equals("json") && CasFiles.isJsonCas(file));
  }

  private static String extension(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?s).*\\.", "")
        .toLowerCase(Locale.ROOT);
  }

  private void read(Entry entry, CorpusBuilder into) throws IOException {
    Path path = entry.path;
    if (Files.isDirectory(path)) {
      readFolder(entry, into);
    } else if (extension(path).equals("zip")) {
      readArchive(entry, into);
    } else if (!readFile(entry, into) && !extension(path).matches("ya?ml")) {
      // Rasa keeps its stories and rules among its examples, so those are no surprise.
      passedOver.add(entry.name);
    }
  }

  /** Whether it held anything of use. */
  private boolean readFile(Entry entry, CorpusBuilder into) throws IOException {
    Path path = entry.path;
    if (!isAnnotated(path)) {
      return TABLES.contains(extension(path))
          && into.read(TextFile.lines(Files.newInputStream(path), entry.name, options.encoding()));
    }
    CAS cas =
        extension(path).equals("xmi")
            ? documents.xmi(path, entry.name, entry.types)
            : documents.json(path, entry.name);
    List<Pair> pairs = examples.in(cas, entry.name);
    into.add(pairs);
    return !pairs.isEmpty();
  }

  private void readArchive(Entry entry, CorpusBuilder into) throws IOException {
    if (entry.archives == DEEPEST_ARCHIVE) {
      throw InputException.in(entry.name, "lies within two other archives. Unpack them first.");
    }
    if (entry.archives > 0) {
      Xmi.checkSize(entry.path, entry.name);
    }
    try (FileSystem archive = FileSystems.newFileSystem(entry.path)) {
      readFolder(
          new Entry(archive.getPath("/"), entry.name, entry.types, entry.archives + 1), into);
    } catch (IOException | ProviderNotFoundException e) {
      throw new InputException(
          entry.name + ": cannot be read as a ZIP archive. Export it again.", e);
    }
  }

  private void readFolder(Entry folder, CorpusBuilder into) throws IOException {
    if (isProject(folder)) {
      Set<String> done = new HashSet<>();
      for (Entry stage : List.of(folder.child("curation"), folder.child("annotation"))) {
        for (Entry document : children(stage)) {
          if (done.add(document.fileName())) {
            into.add(fullest(document));
          }
        }
      }
    } else {
      for (Entry child : children(isRasaProject(folder.path) ? folder.child("data") : folder)) {
        read(child, into);
      }
    }
  }

  private static boolean isRasaProject(Path folder) {
    return Files.isDirectory(folder.resolve("data"))
        && Stream.of("domain.yml", "domain.yaml", "domain")
            .map(folder::resolve)
            .anyMatch(Files::exists)
        && Stream.of("config.yml", "config.yaml").map(folder::resolve).anyMatch(Files::exists);
  }

  /** An INCEpTION project holds each document several times, beside its sources and settings. */
  private static boolean isProject(Entry folder) throws IOException {
    return (Files.isDirectory(folder.path.resolve("annotation"))
            || Files.isDirectory(folder.path.resolve("curation")))
        && list(folder.path).stream()
            .map(path -> String.valueOf(path.getFileName()))
            .anyMatch(name -> name.equals("source") || name.startsWith("exportedproject"));
  }

  /** The version of a document that has the most facts. */
  private List<Pair> fullest(Entry document) throws IOException {
    List<Pair> fullest = List.of();
    int noted = passedOver.size();
    for (Entry version : children(document)) {
      CorpusBuilder own = new CorpusBuilder(options, faults);
      read(version, own);
      List<Pair> pairs = own.rows();
      if (pairs.stream().filter(Pair::isRelevant).count()
          > fullest.stream().filter(Pair::isRelevant).count()) {
        fullest = pairs;
      }
    }
    passedOver.subList(noted, passedOver.size()).clear();
    if (fullest.isEmpty()) {
      passedOver.add(document.name);
    }
    return fullest;
  }

  private List<Entry> children(Entry folder) throws IOException {
    List<Path> paths = list(folder.path);
    Path own = typesAmong(paths);
    Entry typed = own == null ? folder : new Entry(folder.path, folder.name, own, folder.archives);
    List<Entry> children = new ArrayList<>();
    for (Path path : paths) {
      Entry child = typed.child(path);
      if (!Files.isRegularFile(path) && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        passedOver.add(child.name);
      } else if (!child.fileName().matches("\\..*|__MACOSX|failures\\.jsonl")
          && !Sources.isTypeSystem(path)) {
        children.add(child);
      }
    }
    return children;
  }

  private static @Nullable Path typesAmong(List<Path> paths) {
    return paths.stream().filter(Sources::isTypeSystem).findFirst().orElse(null);
  }

  private static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.sorted().toList();
    }
  }
}
