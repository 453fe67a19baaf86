package org.tandemnlp.transfer.internal.cas;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandemnlp.transfer.internal.grammar.Grammar;
import org.tandemnlp.transfer.internal.read.GrammarFolder;

/** Reads a grammar once for all the stages and threads that use it, and again if it changes. */
final class LoadedGrammars {
  private record Loaded(List<String> stamp, SoftReference<Grammar> grammar) {}

  private static final Map<Path, Loaded> LOADED = new HashMap<>();

  private LoadedGrammars() {}

  static synchronized Grammar at(Path folder) {
    List<String> stamp =
        GrammarFolder.FILES.stream()
            .map(name -> folder.resolve(name).toFile())
            .map(file -> file.length() + " " + file.lastModified())
            .toList();
    Loaded loaded = LOADED.get(folder.toAbsolutePath());
    Grammar grammar = loaded != null && loaded.stamp.equals(stamp) ? loaded.grammar.get() : null;
    if (grammar == null) {
      grammar = GrammarFolder.load(folder);
      LOADED.put(folder.toAbsolutePath(), new Loaded(stamp, new SoftReference<>(grammar)));
    }
    return grammar;
  }
}
