package org.tandemnlp.mrl.internal.antlr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;

/**
 * The files of one grammar: the one that the user names, its lexer, and what they import.
 *
 * <p>A model must be able to learn again with no other file, so all of them can be joined into one
 * text, which reads as the same grammar.
 */
final class GrammarFiles {
  private static final String MARK = "\n// ======== %s.g4 ========\n";
  private static final Pattern MARKED = Pattern.compile("\\R// ={8} (\\S+)\\.g4 ={8}\\R");

  /**
   * The text of one grammar.
   *
   * @param linesBefore the lines of its file that come before it
   */
  record Source(Path file, String text, int linesBefore) {}

  private final Source main;
  private final Map<String, Source> joined = new HashMap<>();
  private final Map<String, Source> used = new LinkedHashMap<>();

  GrammarFiles(Path file, String text) {
    String[] texts = MARKED.split(text, -1);
    main = new Source(file, texts[0], 0);
    Matcher mark = MARKED.matcher(text);
    for (int i = 1; mark.find(); i++) {
      int before = (int) text.substring(0, mark.end()).lines().count();
      joined.put(mark.group(1), new Source(file, texts[i], before));
    }
  }

  Source main() {
    return main;
  }

  /** The grammar that another one names at a line. */
  Source named(String name, Source user, int line) {
    return used.computeIfAbsent(
        name, key -> joined.containsKey(name) ? joined.get(name) : read(name, user, line));
  }

  /** Maven's plugin for ANTLR keeps imported grammars in a folder of their own. */
  private Source read(String name, Source user, int line) {
    for (String place : List.of(name + ".g4", "imports/" + name + ".g4")) {
      Path file = main.file.resolveSibling(place);
      if (Files.isRegularFile(file)) {
        return new Source(
            file, Typography.source(TextFile.read(file).replaceFirst("^\uFEFF", "")), 0);
      }
    }
    throw InputException.at(
        user.file, line, "cannot find " + name + ".g4; put it in the same folder as this file");
  }

  /** The main file, and after it each that has been named. */
  String join() {
    StringBuilder text = new StringBuilder(main.text);
    used.forEach((name, source) -> text.append(MARK.formatted(name)).append(source.text));
    return text.toString();
  }
}
