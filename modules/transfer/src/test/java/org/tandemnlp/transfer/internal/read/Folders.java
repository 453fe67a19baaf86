package org.tandemnlp.transfer.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Grammars for the tests. */
public final class Folders {
  public static final Path HOME = Path.of(System.getProperty("tandem.home", "../.."));
  public static final Path PT_EN = HOME.resolve("examples/pt-en");

  private Folders() {}

  /** The dictionaries get their headings, on their first lines. */
  public static Path write(Path folder, String source, String target, String pairs, String words) {
    try {
      Files.writeString(folder.resolve("source.ltag"), source);
      Files.writeString(folder.resolve("target.ltag"), target);
      Files.writeString(folder.resolve("structural.dic"), "DicEstrutural " + pairs);
      Files.writeString(folder.resolve("bilingual.dic"), "DicBilingue " + words);
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
