package org.tandemnlp.workbench.internal.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandemnlp.io.internal.InputException;
import org.tandemnlp.io.internal.Lines;
import org.tandemnlp.io.internal.TextFile;

/**
 * The characters of a file, with its byte-order mark and its own line ends.
 *
 * @param charset one with a fixed byte order, so that its encoder writes no mark
 */
record SavedText(String name, String content, Charset charset) {
  static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  static SavedText decode(String name, byte[] bytes, @Nullable Charset given) {
    try (Lines lines = TextFile.lines(new ByteArrayInputStream(bytes), name, given)) {
      String line = lines.next();
      while (line != null) {
        line = lines.next();
      }
      Matcher wide =
          Pattern.compile("(?i)(?:x-)?(UTF-16|UTF-32)(?:.E-BOM)?").matcher(lines.charset().name());
      boolean little = bytes.length > 0 && bytes[0] == (byte) 0xFF;
      Charset charset =
          wide.matches()
              ? Charset.forName(wide.group(1) + (little ? "LE" : "BE"))
              : lines.charset();
      String content = new String(bytes, charset);
      // The decoders of UTF-32 swallow the mark.
      boolean swallowed = wide.matches() && content.getBytes(charset).length < bytes.length;
      return new SavedText(name, swallowed ? "\uFEFF" + content : content, charset);
    }
  }

  byte[] encode() {
    if (!charset.newEncoder().canEncode(content)) {
      String letter =
          content
              .codePoints()
              .mapToObj(Character::toString)
              .filter(one -> !charset.newEncoder().canEncode(one))
              .findFirst()
              .orElse("");
      throw InputException.in(
          name, "is in " + charset + ", which has no \"" + letter + "\". Save the file as UTF-8.");
    }
    return content.getBytes(charset);
  }

  SavedText with(String other) {
    return new SavedText(name, other, charset);
  }

  Lines lines() {
    return TextFile.lines(new ByteArrayInputStream(content.getBytes(UTF_8)), name, UTF_8);
  }

  static String extension(String name) {
    return name.replaceFirst("(?s).*[/\\\\]", "")
        .replaceFirst("(?s).*\\.|.*", "")
        .toLowerCase(Locale.ROOT);
  }

  /** The byte-order mark, if there is one. */
  String mark() {
    return content.startsWith("\uFEFF") ? "\uFEFF" : "";
  }

  /** The last one, since a cell of the header may have a break of another kind. */
  String lineEnd() {
    int last = Math.max(content.lastIndexOf('\n'), content.lastIndexOf('\r'));
    return last < 0
        ? "\n"
        : content.startsWith("\r\n", last - 1) ? "\r\n" : "" + content.charAt(last);
  }

  /** Where each line starts; the first is at index 0. */
  int[] lineStarts() {
    return IntStream.concat(
            IntStream.of(mark().length()),
            LINE_END.matcher(content).results().mapToInt(MatchResult::end))
        .toArray();
  }

  /** Where the line that holds a place ends, before its line end. */
  int endOfLine(int place) {
    Matcher end = LINE_END.matcher(content);
    return end.find(place) ? end.start() : content.length();
  }
}
