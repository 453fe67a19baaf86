package org.tandemnlp.mrl.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.mrl.internal.load.Languages;

/** Grammars and corpora for the tests. */
final class Fixtures {
  static final Path HOME = Path.of(System.getProperty("tandem.home", "../.."));

  private Fixtures() {}

  /** The folder of public corpora; the test is skipped without it. */
  static Path corpora() {
    Path folder = Path.of(System.getProperty("tandem.corpora", "absent"));
    assumeTrue(Files.isDirectory(folder), "the public corpora are not in " + folder);
    return folder;
  }

  static List<String> column(Path table, String name) {
    List<List<String>> rows =
        TextFile.read(table).lines().map(line -> List.of(line.split("\t", -1))).toList();
    int index = rows.get(0).indexOf(name);
    return rows.stream().skip(1).map(row -> row.get(index)).toList();
  }

  static List<Map.Entry<String, String>> lexicon(Path table) {
    if (!Files.exists(table)) {
      return List.of();
    }
    List<String> meanings = column(table, "meaning");
    List<String> types = column(table, "type");
    return IntStream.range(0, meanings.size())
        .mapToObj(i -> Map.entry(meanings.get(i), types.get(i)))
        .toList();
  }

  static List<String> words(String text) {
    return text == null ? List.of() : List.of(text.split(" "));
  }

  static Language load(String grammar, String... unordered) {
    return load(grammar, List.of(unordered), List.of());
  }

  static Language load(String grammar, List<String> unordered, List<String> samples) {
    try {
      Path file = Files.createTempFile("grammar", ".txt");
      try {
        return Languages.load(Files.writeString(file, grammar), unordered, samples);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A combined grammar that has the given rules and skips spaces. */
  static String g4(String rules) {
    return "grammar t;\n" + rules + "\nSPACE : ' '+ -> skip ;\n";
  }

  static Term parse(Language language, String meaning) {
    return language.parse(meaning, language.start());
  }

  /** What the learner sees of a term: operators and literals, with their children in brackets. */
  static String outline(Term term) {
    if (!(term instanceof Term.Node node)) {
      return ((Term.Literal) term).text();
    }
    String children =
        node.children().stream().map(Fixtures::outline).collect(Collectors.joining(" "));
    return String.join(" ", node.production().operators())
        + (children.isEmpty() ? "" : "(" + children + ")");
  }

  static String canonical(Language language, String meaning) {
    return language.canonical(parse(language, meaning));
  }

  /** Each meaning that the language rejects, with the cause. */
  static List<String> rejected(Language language, List<String> meanings) {
    List<String> rejected = new ArrayList<>();
    for (String meaning : meanings) {
      try {
        parse(language, meaning);
      } catch (RejectedException e) {
        rejected.add(meaning + ": " + e.getMessage());
      }
    }
    return rejected;
  }

  static boolean accepts(Language language, String meaning) {
    return rejected(language, List.of(meaning)).isEmpty();
  }
}
