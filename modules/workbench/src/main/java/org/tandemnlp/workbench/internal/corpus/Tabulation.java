package org.tandemnlp.workbench.internal.corpus;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.Typography;

/**
 * Makes a corpus of what people start with: nothing, a list of sentences, or a table that has no
 * column for meanings. Anything else stays as it is, for the reader to accept or refuse.
 */
final class Tabulation {
  private static final Set<String> JSON = Set.of("json", "jsonl", "ndjson");

  /** Names of columns, as programs write them. In a sentence, a space follows a comma. */
  private static final Pattern HEADER =
      Pattern.compile("(?U)\"?\\w[\\w -]*+\"?(?:([,;|])\"?\\p{L}[\\w -]*+\"?)++");

  private final SavedText text;
  private final String sentence;
  private final String meaning;
  private final String extension;

  private Tabulation(SavedText text, Corpus.Options options) {
    this.text = text;
    sentence = options.sentenceColumn();
    meaning = options.meaningColumn();
    extension = SavedText.extension(text.name());
  }

  static SavedText of(SavedText text, Corpus.Options options) {
    return new Tabulation(text, options).table();
  }

  /** Whether a text has an object on each line, or will have. */
  static boolean isJsonLines(SavedText text) {
    return lines(text).stream()
        .filter(line -> !line.startsWith("#") && !line.startsWith("//"))
        .findFirst()
        .map(line -> line.startsWith("{"))
        .orElse(JSON.contains(SavedText.extension(text.name())));
  }

  private static List<String> lines(SavedText text) {
    return text.content().lines().map(Typography::trim).filter(line -> !line.isEmpty()).toList();
  }

  private SavedText table() {
    List<String> lines = lines(text);
    if (Corpus.isXml(text.name())) {
      return lines.isEmpty() ? text.with(text.mark() + "<examples>\n</examples>\n") : text;
    }
    if (JSON.contains(extension)
        || isJsonLines(text)
        || Table.isJsonArray(text.lines())
        || delimiter(text, sentence, meaning) != null) {
      return text;
    }
    String delimiter = delimiter(text, sentence);
    if (delimiter != null) {
      return withColumn(delimiter);
    }
    return isList(lines) ? fromList(lines) : text;
  }

  /** Null unless the text is a table with these columns, and two or more in all. */
  private static @Nullable String delimiter(SavedText text, String... columns) {
    try (Table table = Table.open(text.lines(), columns)) {
      String empty = table.line(Map.of());
      return empty.isEmpty() ? null : empty.substring(0, 1);
    } catch (InputException e) {
      return null;
    }
  }

  private SavedText withColumn(String delimiter) {
    for (int start : text.lineStarts()) {
      int end = text.endOfLine(start);
      String above = text.content().substring(0, end);
      if (delimiter(text.with(above), sentence) != null) {
        return text.with(above + delimiter + meaning + text.content().substring(end));
      }
    }
    return text;
  }

  /** A table whose columns have other names must not be taken for sentences. */
  private boolean isList(List<String> lines) {
    if (lines.stream().anyMatch(line -> line.contains("\t"))) {
      return false;
    }
    if (lines.isEmpty() || !HEADER.matcher(lines.get(0)).matches()) {
      return true;
    }
    String delimiter = lines.get(0).replaceFirst("[^,;|]*(.).*", "$1");
    return 2 * lines.stream().filter(line -> line.contains(delimiter)).count() <= lines.size();
  }

  private SavedText fromList(List<String> lines) {
    boolean csv = extension.equals("csv");
    // Without the mark, Excel would not open a new file as UTF-8.
    boolean marked = csv && text.content().isEmpty() && text.charset().name().startsWith("UTF");
    StringBuilder table = new StringBuilder(marked ? "\uFEFF" : text.mark());
    table.append(sentence).append(csv ? ',' : '\t').append(meaning).append(text.lineEnd());
    List<String> cells = lines.stream().map(line -> csv ? unquoted(line) : line).toList();
    boolean headed = !cells.isEmpty() && cells.get(0).equalsIgnoreCase(sentence);
    try (Table header = Table.open(text.with(table.toString()).lines(), sentence, meaning)) {
      for (String cell : cells.subList(headed ? 1 : 0, cells.size())) {
        table.append(header.line(Map.of(sentence, cell))).append(text.lineEnd());
      }
    }
    return text.with(table.toString());
  }

  private static String unquoted(String line) {
    return line.matches("\"[^\"]*+(?:\"\"[^\"]*+)*+\"")
        ? line.substring(1, line.length() - 1).replace("\"\"", "\"")
        : line;
  }
}
