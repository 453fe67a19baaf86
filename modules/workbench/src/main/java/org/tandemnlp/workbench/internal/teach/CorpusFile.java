package org.tandemnlp.workbench.internal.teach;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.annotators.internal.Corpus;
import org.tandemnlp.annotators.internal.Now;
import org.tandemnlp.annotators.internal.Pair;
import org.tandemnlp.io.internal.AtomicFile;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.Table;
import org.tandemnlp.io.internal.TextFile;

/**
 * A corpus on disk, which others may edit too. A pair is added in the file's own format, encoding
 * and line ends, and every byte that was there stays.
 */
public final class CorpusFile {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final Path file;
  private final Corpus.Options options;
  private final @Nullable LocalDateTime now;

  public CorpusFile(Path file, Corpus.Options options) {
    this(file, options, null);
  }

  /** The time is that of the pairs which have none; null for the present. */
  public CorpusFile(Path file, Corpus.Options options, @Nullable LocalDateTime now) {
    this.now = now;
    this.file = file;
    this.options = options;
  }

  Path path() {
    return file;
  }

  public Corpus read() {
    return Corpus.read(file.toString(), options).at(now);
  }

  /** Nothing is written unless the new content reads back as the old pairs and then this one. */
  synchronized Pair append(String sentence, String meaning) {
    try {
      Path real = file.toRealPath();
      if (!Files.isWritable(real)) {
        throw InputException.in(file, "is read-only. Allow writing to it, or serve a copy.");
      }
      byte[] before = Files.readAllBytes(real);
      List<Pair> pairs = pairs(before);
      Pair pair =
          new Pair(
              nextId(pairs),
              sentence,
              meaning,
              smallestFold(pairs),
              file.toString(),
              0,
              isTimed(pairs) ? Now.present() : null);
      byte[] after = extend(before, pair);
      List<Pair> reread = new ArrayList<>(pairs(after));
      Pair added = reread.remove(reread.size() - 1);
      if (!reread.equals(pairs)
          || !added.sentence().equals(sentence)
          || !added.meaning().equals(meaning)) {
        throw InputException.in(
            file, "would not give this pair back as it is. Add it to the file in an editor.");
      }
      if (!Arrays.equals(before, Files.readAllBytes(real))) {
        throw InputException.in(file, "has just been changed by another program. Try again.");
      }
      AtomicFile.write(real, after);
      return added;
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private Lines lines(byte[] content) {
    return TextFile.lines(new ByteArrayInputStream(content), file.toString(), options.encoding());
  }

  private List<Pair> pairs(byte[] content) {
    return Corpus.read(lines(content), options).pairs();
  }

  /** In a corpus whose sentences have times, a new one is said now. */
  private static boolean isTimed(List<Pair> pairs) {
    return pairs.stream().anyMatch(pair -> pair.now() != null);
  }

  private static String nextId(List<Pair> pairs) {
    Set<String> ids = pairs.stream().map(Pair::id).collect(Collectors.toSet());
    long most =
        ids.stream()
            .filter(id -> id.matches("[0-9]{1,15}"))
            .mapToLong(Long::parseLong)
            .max()
            .orElse(pairs.size());
    return Long.toString(most + 1);
  }

  private static @Nullable Integer smallestFold(List<Pair> pairs) {
    Map<Integer, Integer> sizes = new TreeMap<>();
    pairs.stream()
        .map(Pair::fold)
        .filter(Objects::nonNull)
        .forEach(fold -> sizes.merge(fold, 1, Integer::sum));
    return sizes.entrySet().stream()
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  private byte[] extend(byte[] content, Pair pair) {
    Charset charset = charset(content);
    String text = new String(content, charset);
    Matcher first = LINE_END.matcher(text);
    String end = first.find() ? first.group() : "\n";
    String addition;
    int tail = 0;
    if (Corpus.isXml(file.toString())) {
      int place = XmlExample.place(text);
      tail = text.substring(place).getBytes(charset).length;
      addition = XmlExample.of(pair, text, options, charset).replace("\n", end);
    } else {
      addition = (text.endsWith("\n") || text.endsWith("\r") ? "" : end) + row(content, pair) + end;
    }
    for (String letter : addition.codePoints().mapToObj(Character::toString).toList()) {
      if (!charset.newEncoder().canEncode(letter)) {
        throw InputException.in(
            file,
            "is in " + charset + ", which has no \"" + letter + "\". Save the file as UTF-8.");
      }
    }
    ByteArrayOutputStream extended = new ByteArrayOutputStream();
    extended.write(content, 0, content.length - tail);
    extended.writeBytes(addition.getBytes(charset));
    extended.write(content, content.length - tail, tail);
    return extended.toByteArray();
  }

  private String row(byte[] content, Pair pair) {
    Map<String, String> cells = new HashMap<>();
    cells.put("id", pair.id());
    if (pair.fold() != null) {
      cells.put("fold", pair.fold().toString());
    }
    if (pair.now() != null) {
      cells.put(Now.NAME, Now.spell(pair.now()));
    }
    cells.put(options.sentenceColumn(), pair.sentence());
    cells.put(options.meaningColumn(), pair.meaning());
    try (Table table =
        Table.open(lines(content), options.sentenceColumn(), options.meaningColumn())) {
      // In JSON Lines it is the first object that names the columns.
      table.next();
      return table.line(cells);
    }
  }

  /** One with a fixed byte order, so that its encoder writes no mark. */
  private Charset charset(byte[] content) {
    try (Lines lines = lines(content)) {
      String line = lines.next();
      while (line != null) {
        line = lines.next();
      }
      Matcher wide =
          Pattern.compile("(?i)(?:x-)?(UTF-16|UTF-32)(?:.E-BOM)?").matcher(lines.charset().name());
      return wide.matches()
          ? Charset.forName(wide.group(1) + (content[0] == (byte) 0xFF ? "LE" : "BE"))
          : lines.charset();
    }
  }
}
