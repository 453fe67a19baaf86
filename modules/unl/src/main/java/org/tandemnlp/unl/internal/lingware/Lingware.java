package org.tandemnlp.unl.internal.lingware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.unl.internal.engine.Dictionary;
import org.tandemnlp.unl.internal.engine.Grammar;
import org.tandemnlp.unl.internal.notation.DictionaryReader;
import org.tandemnlp.unl.internal.notation.GrammarReader;
import org.tandemnlp.words.internal.Words;

/** The dictionaries and the rules of one language, for one direction. */
public record Lingware(Dictionary dictionary, Grammar grammar, Imports imports) {
  /** The languages that come with Tandem. */
  public static final List<String> EXAMPLES = List.of("en", "pt");

  private static final String IMPORTS = "imports.txt";
  private static final String CLASSPATH = "classpath:";

  /** With no imported words. */
  public Lingware(Dictionary dictionary, Grammar grammar) {
    this(dictionary, grammar, Imports.NONE);
  }

  /** A direction, and the names of its grammar files. */
  public enum Direction {
    GENERATION("generation", "unl[_-]nl"),
    ANALYSIS("analysis", "nl[_-]unl");

    private final String word;
    private final String usual;

    Direction(String word, String usual) {
      this.word = word;
      this.usual = usual;
    }

    private boolean names(String file) {
      return file.contains(word) || Pattern.compile("(?<!u)" + usual).matcher(file).find();
    }
  }

  public static String example(String language) {
    return CLASSPATH + "/org/tandemnlp/unl/" + language;
  }

  /** Loads a folder, with no wordnet. */
  public static Lingware load(String location, Direction direction) {
    return load(location, direction, null);
  }

  /** Loads a folder, whose files are known by their names and read in alphabetical order. */
  public static Lingware load(String location, Direction direction, @Nullable String wordnet) {
    List<Dictionary.Entry> templates = new ArrayList<>();
    List<Dictionary.Entry> entries = new ArrayList<>();
    Grammar paradigms = Grammar.EMPTY;
    Grammar grammar = Grammar.EMPTY;
    for (String name : files(location, direction)) {
      String kind = name.toLowerCase(Locale.ROOT);
      String path = location.replaceFirst("/$", "") + "/" + name;
      String shown = path.replace(example(""), "");
      boolean directed = Stream.of(Direction.values()).anyMatch(each -> each.names(kind));
      if (directed && !direction.names(kind)) {
        continue;
      }
      if (kind.contains("dic")) {
        entries.addAll(DictionaryReader.read(text(path), shown));
      } else if (kind.equals(IMPORTS)) {
        templates.addAll(DictionaryReader.read(text(path), shown));
        Imports.check(templates, shown);
      } else if (kind.contains("paradigm")) {
        paradigms = paradigms.then(GrammarReader.read(text(path), shown));
      } else if (directed
          || kind.contains("grammar")
          || kind.contains("rules")
          || kind.contains("disambiguation")) {
        grammar = grammar.then(GrammarReader.read(text(path), shown));
      }
    }
    if (grammar.rules().isEmpty()) {
      throw InputException.in(
          location,
          "has no grammar for "
              + direction.word
              + ". Put its rules in "
              + direction.word
              + ".txt.");
    }
    return new Lingware(
        new Dictionary(entries, paradigms), grammar, new Imports(templates, Words.with(wordnet)));
  }

  private static List<String> files(String location, Direction direction) {
    if (location.startsWith(CLASSPATH)) {
      return List.of("dictionary.txt", IMPORTS, "paradigms.txt", direction.word + ".txt");
    }
    try (Stream<Path> files = Files.list(Path.of(location))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("(?i)[^.].*\\.txt"))
          .sorted()
          .toList();
    } catch (IOException | InvalidPathException e) {
      throw new InputException(
          location
              + ": is not a folder that can be read. Give the folder of the dictionary and the grammar.",
          e);
    }
  }

  private static String text(String location) {
    StringBuilder text = new StringBuilder();
    try (Lines lines = TextFile.lines(location, null)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        text.append(line).append('\n');
      }
    }
    return text.toString();
  }
}
