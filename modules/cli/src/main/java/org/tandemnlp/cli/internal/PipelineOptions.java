package org.tandemnlp.cli.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import picocli.CommandLine.Option;

/** The options that run a user's aggregate in place of Tandem's. */
final class PipelineOptions {
  @Option(
      names = "--pipeline",
      paramLabel = "FILE.xml",
      description = "A UIMA aggregate to run in place of the usual stages; see descriptors/.")
  @Nullable Path file;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description =
          "Jars, class folders or folders of jars for it, parted as in Java's class path.")
  List<String> classPath = new ArrayList<>();

  /** Makes the user's classes visible to UIMA, in this thread and those that it starts. */
  @Nullable Path open() {
    List<URL> places = new ArrayList<>();
    for (String entries : classPath) {
      for (String entry : entries.split(File.pathSeparator, -1)) {
        if (!entry.isEmpty()) {
          add(Path.of(entry.replaceFirst("\\*$", "")), places);
        }
      }
    }
    if (!places.isEmpty()) {
      Thread.currentThread()
          .setContextClassLoader(
              new URLClassLoader(places.toArray(URL[]::new), getClass().getClassLoader()));
    }
    return file;
  }

  private static void add(Path entry, List<URL> places) {
    if (!Files.exists(entry)) {
      throw InputException.in(entry, "no such jar or folder. Check --classpath.");
    }
    try {
      places.add(entry.toUri().toURL());
      if (Files.isDirectory(entry)) {
        try (Stream<Path> files = Files.list(entry)) {
          for (Path jar : files.filter(f -> f.toString().endsWith(".jar")).sorted().toList()) {
            places.add(jar.toUri().toURL());
          }
        }
      }
    } catch (IOException e) {
      throw new InputException(entry + ": cannot be read: " + e.getMessage(), e);
    }
  }
}
