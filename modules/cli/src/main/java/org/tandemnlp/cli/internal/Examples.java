package org.tandemnlp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.LoadedModel;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.pipelines.internal.Learning;
import org.tandemnlp.pipelines.internal.LearningSettings;

/** The folders of examples/, and their models, which are kept in the build folder. */
final class Examples {
  private static final String SETTINGS = "example.properties";

  private final Path folders;
  private final Path cache;

  Examples(Path folders, Path cache) {
    this.folders = folders;
    this.cache = cache;
  }

  static Examples atHome() {
    Installation installation = Installation.current();
    return new Examples(
        installation.home().resolve("examples"), installation.cache().resolve("examples"));
  }

  LoadedModel model(String name, Console console) {
    try {
      Path folder = folder(name, SETTINGS);
      Path model = cache.resolve(name).resolve(key(folder) + ".model");
      if (!Files.exists(model)) {
        console.err().println("Learning the example " + name + ". This happens once.");
        Files.createDirectories(cache.resolve(name));
        learn(folder, model, console);
        for (Path other : list(cache.resolve(name))) {
          if (!other.equals(model) && other.toString().endsWith(".model")) {
            Files.deleteIfExists(other);
          }
        }
      }
      return LoadedModel.at(model.toString());
    } catch (IOException e) {
      throw new InputException(
          "Cannot keep the example's model in "
              + cache
              + ": "
              + e
              + ". Learn it with `tandem learn` instead.",
          e);
    }
  }

  /** The example of that name, among those that have the marker file. */
  Path folder(String name, String marker) {
    try {
      List<String> names = names(marker);
      if (!names.contains(name)) {
        throw new InputException(
            "There is no example \""
                + name
                + "\" in "
                + folders
                + "."
                + (names.isEmpty() ? "" : " Use one of " + String.join(", ", names) + "."));
      }
      return folders.resolve(name);
    } catch (IOException e) {
      throw new InputException("Cannot list " + folders + ": " + e, e);
    }
  }

  private List<String> names(String marker) throws IOException {
    return list(folders).stream()
        .filter(folder -> Files.exists(folder.resolve(marker)))
        .map(folder -> folder.getFileName().toString())
        .toList();
  }

  private static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** Changes with the content of the example, and with any build of the program. */
  private static String key(Path folder) throws IOException {
    CRC32 sum = new CRC32();
    for (Path file : list(folder)) {
      if (Files.isRegularFile(file)) {
        sum.update(Files.readAllBytes(file));
      }
    }
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      // Some commands add libraries to the class path, and they should find the same model.
      File place = new File(entry);
      if (!entry.isEmpty()
          && (place.isDirectory() || (place.isFile() && place.getName().startsWith("tandem-")))) {
        try (Stream<Path> files = Files.walk(Path.of(entry))) {
          files
              .sorted()
              .map(Path::toFile)
              .forEach(
                  file -> sum.update((file.length() + " " + file.lastModified()).getBytes(UTF_8)));
        }
      }
    }
    return Long.toHexString(sum.getValue());
  }

  Corpus corpus(String name) {
    return corpus(folders.resolve(name));
  }

  private static Corpus corpus(Path folder) {
    return Corpus.read(folder.resolve(settings(folder).getProperty("corpus", "corpus.tsv")));
  }

  private static Properties settings(Path folder) {
    Properties settings = new Properties();
    try {
      settings.load(new StringReader(TextFile.read(folder.resolve(SETTINGS))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return settings;
  }

  private static void learn(Path folder, Path model, Console console) {
    Properties settings = settings(folder);
    List<String> unordered =
        Pattern.compile("\\s+")
            .splitAsStream(settings.getProperty("unordered", ""))
            .filter(operator -> !operator.isEmpty())
            .toList();
    LearningSettings learning =
        LearningSettings.builder()
            .language(settings.getProperty("language", "en"))
            .grammar(file(folder, settings.getProperty("grammar")))
            .lexicon(file(folder, settings.getProperty("lexicon")))
            .unordered(unordered)
            .build();
    Corpus corpus = corpus(folder);
    try (ProgressBar bar = new ProgressBar(console, "Learning")) {
      Learning.learn(corpus, learning, model, bar.monitor());
    }
  }

  private static @Nullable String file(Path folder, @Nullable String name) {
    return name == null ? null : folder.resolve(name).toString();
  }
}
