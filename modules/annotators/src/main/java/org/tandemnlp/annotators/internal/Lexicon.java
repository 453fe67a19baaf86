package org.tandemnlp.annotators.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.Faults;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;
import org.tandemnlp.io.internal.Typography;

/** Names with their meanings, in the order of their file and without repeats. */
public record Lexicon(List<Entry> entries) {
  public static final Lexicon EMPTY = new Lexicon(List.of());

  /** One reading of a phrase: a fragment of the formal language, and its nonterminal. */
  public record Entry(String phrase, String meaning, String type) {}

  public Lexicon {
    entries = List.copyOf(new LinkedHashSet<>(entries));
  }

  public static Lexicon read(Path file) {
    return read(file.toString(), null, false);
  }

  /** Reads TSV, CSV or JSON Lines from a path or {@code classpath:}. */
  public static Lexicon read(String location, @Nullable Charset encoding, boolean skipInvalid) {
    List<Entry> entries = new ArrayList<>();
    scan(location, encoding, (entry, line) -> entries.add(entry))
        .settle(skipInvalid, Monitor.current().warnings());
    if (entries.isEmpty()) {
      throw InputException.in(location, "has no names. Add some, or do without a lexicon.");
    }
    return new Lexicon(entries);
  }

  /**
   * Gives each usable row of a file, with its line, and returns the faults of the others. A type is
   * spelt as it first was, whatever its case.
   */
  public static Faults scan(
      String location, @Nullable Charset encoding, BiConsumer<Entry, Long> rows) {
    Faults faults = new Faults();
    Map<String, String> types = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    try (Table table =
        Table.open(TextFile.lines(location, encoding), "phrase", "meaning", "type")) {
      table.forEach(
          row ->
              rows.accept(
                  new Entry(
                      Typography.plain(row.require("phrase")),
                      Typography.formal(row.require("meaning")),
                      types.computeIfAbsent(Typography.plain(row.require("type")), type -> type)),
                  row.line()),
          faults);
    }
    return faults;
  }

  /** All the entries of the lexicon filters that ran on a CAS with Examples. */
  public static Lexicon recordedIn(List<StageSettings> stages) {
    return ofLines(
        stages.stream()
            .filter(stage -> !stage.isForeign())
            .flatMap(stage -> stage.values(StageSettings.ENTRIES).stream())
            .toList());
  }

  /** The inverse of {@link #lines}. */
  public static Lexicon ofLines(List<String> lines) {
    List<Entry> entries = new ArrayList<>();
    for (String line : lines) {
      String[] cells = line.split("\t", -1);
      if (cells.length != 3) {
        throw new InputException(
            "The lexicon entry \""
                + line
                + "\" needs a phrase, a meaning and a type, with tabs between.");
      }
      entries.add(new Entry(cells[0], cells[1], cells[2]));
    }
    return new Lexicon(entries);
  }

  /** Changes with any entry. */
  public String checksum() {
    CRC32 sum = new CRC32();
    lines().forEach(line -> sum.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
    return Long.toHexString(sum.getValue());
  }

  /** Each entry as its phrase, meaning and type, with tabs between. */
  public List<String> lines() {
    return entries.stream().map(e -> e.phrase() + '\t' + e.meaning() + '\t' + e.type()).toList();
  }
}
