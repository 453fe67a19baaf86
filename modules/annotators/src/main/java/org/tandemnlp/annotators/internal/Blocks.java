package org.tandemnlp.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandemnlp.io.internal.Typography;

/**
 * Cuts a text into its paragraphs, headings, list items and labelled lines. A line break is inside
 * a block only if it looks like the work of wrapping: the next word would not have fitted, or the
 * sentence plainly goes on.
 */
final class Blocks {
  /** Bullets, numbers, letters and Roman numerals, check boxes, and Markdown's signs. */
  private static final Pattern MARKER =
      Pattern.compile(
          "(?:[•‣◦▪▫■□●○►▸➢➤✓✔☐☑☒·\\uF0A7\\uF0B7]\\h*+|[-*+–—](?:\\h++|$)|(?:#{1,6}|>{1,6}|o(?=\\t| {2}))\\h++"
              + "|(?:\\(?(?<number>\\d{1,3})(?:\\.\\d{1,2}){0,4}(?:\\.?\\)|\\.)|\\d{1,2}(?:\\.\\d{1,2}){1,4}(?=\\h++\\p{Lu}\\p{Ll}{2})"
              + "|\\(?(?:[a-zA-Z]|[ivx]{2,4}|[IVX]{2,4})\\)|(?:[a-h]|[ivx]{1,4}|[IVX]{2,4})\\.|\\[\\d{1,3}])\\h++(?=\\S)"
              + "|(?=\\[[ xX]]\\h))(?:\\[[ xX]]\\h++)?");

  private static final Pattern RULE = Pattern.compile("[-=_*~─═—][-=_*~─═— ]{2,}+");
  private static final Pattern LABEL =
      Pattern.compile(
          "\\*{0,2}\\p{Lu}[\\p{L}\\p{N}./'’-]*+(?: [\\p{L}\\p{N}./&()#'’-]++){0,3}:\\*{0,2}(?:\\h|$)");

  /** Nobody wraps prose much narrower than this. */
  private static final int NARROWEST = 38;

  /** A line this long is likelier to be wrapped than to be a heading. */
  private static final int WIDE = 55;

  /** Proportional type and ragged wrapping leave a full line short of the longest. */
  private static final double FULL = 0.85;

  /** How many lines to each side tell the width, and whether the text is prose. */
  private static final int WINDOW = 6;

  /** A line without the space around it. Its content begins after any marker. */
  private record Line(int start, int begin, int content, int end, int number) {
    int width() {
      return end - start;
    }

    int indent() {
      return begin - start;
    }

    boolean isMarked() {
      return content > begin;
    }
  }

  private final String text;
  private final SentenceSplitter.Sink sink;

  /** The lines since the last blank one. */
  private final List<Line> lines = new ArrayList<>();

  private Blocks(String text, SentenceSplitter.Sink sink) {
    this.text = text;
    this.sink = sink;
  }

  /** Gives each block, without its marker, in order. */
  static void split(String text, SentenceSplitter.Sink sink) {
    Blocks blocks = new Blocks(text, sink);
    for (int start = 0; start < text.length(); ) {
      int end = SentenceSplitter.lineEnd(text, start);
      blocks.add(start, end);
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    blocks.flush();
  }

  private void add(int start, int lineEnd) {
    int begin = SentenceSplitter.skipSpace(text, start, lineEnd);
    int end = SentenceSplitter.trimEnd(text, begin, lineEnd);
    if (begin == end || RULE.matcher(text).region(begin, end).matches()) {
      flush();
      return;
    }
    Matcher marker = MARKER.matcher(text).region(begin, end);
    boolean marked = marker.lookingAt();
    String number = marked ? marker.group("number") : null;
    lines.add(
        new Line(
            start,
            begin,
            marked ? marker.end() : begin,
            end,
            number == null ? 0 : Integer.parseInt(number)));
  }

  private void flush() {
    int first = 0;
    for (int next = 1; next <= lines.size(); next++) {
      if (next == lines.size() || !goesOn(lines.get(first), next)) {
        sink.accept(lines.get(first).content, lines.get(next - 1).end);
        first = next;
      }
    }
    lines.clear();
  }

  /** Whether a line belongs to the block of the line before it, whose first line is given. */
  private boolean goesOn(Line first, int index) {
    Line line = lines.get(index - 1);
    Line next = lines.get(index);
    List<Line> near =
        lines.subList(Math.max(0, index - WINDOW), Math.min(lines.size(), index + WINDOW));
    int width = near.stream().mapToInt(Line::width).max().orElseThrow();
    String word = SentenceSplitter.wordAt(text, next.begin);
    String last = lastWord(line);
    boolean full = width >= NARROWEST && line.width() + 1 + word.length() > FULL * width;
    boolean stopped = hasStop(line);
    boolean lower = Character.isLowerCase(text.codePointAt(next.begin));
    boolean dangles = Punctuation.needsMore(last);
    if (next.isMarked()) {
      // Wrapping may bring a dash, or the number that ends a sentence, to the start of a line.
      boolean alone = near.stream().filter(Line::isMarked).count() == 1 && next.number != 1;
      boolean mayBeText = next.number > 0 || "-–—".indexOf(text.charAt(next.begin)) >= 0;
      boolean open = stopped ? Punctuation.takesNumber(last) : !last.endsWith(":");
      return mayBeText && open && full && (alone || (next.number > 1 && !follows(next, near)));
    }
    if (text.charAt(first.begin) == '#' && first.isMarked()) {
      return false;
    }
    if (last.endsWith(":")) {
      return full && lower && next.indent() <= line.indent();
    }
    if (isLabelled(next)) {
      return full && (dangles || Punctuation.isTitle(last));
    }
    if (first.isMarked() && next.indent() > first.indent()) {
      return true;
    }
    if (stopped) {
      // Whether the stop ends a sentence is decided later, but a short line was ended on purpose.
      return full || lower || Punctuation.isTitle(last) || Punctuation.takesNumber(last);
    }
    boolean prose = near.stream().anyMatch(this::hasStop);
    boolean capitalized =
        Character.isUpperCase(text.codePointAt(Math.min(first.content, first.end - 1)));
    if (last.endsWith(",")) {
      return full
          || (lower && !Punctuation.isSalutation(SentenceSplitter.wordAt(text, line.content)));
    }
    if (!Character.isUpperCase(text.codePointAt(next.begin))) {
      boolean wrapped = full && (prose || (capitalized && lower) || first.isMarked());
      // Among many bare lines, one that begins with "to" or "and" may well be an item.
      boolean resumes = lines.size() <= WINDOW && !first.isMarked() && Punctuation.resumes(word);
      return dangles || resumes || wrapped || (lower && capitalized && hasStop(next));
    }
    if (Punctuation.opensSentence(word) || isHeading(line)) {
      return false;
    }
    boolean mayWrap =
        !line.equals(first) || !(first.isMarked() || isLabelled(first)) || line.width() >= WIDE;
    return dangles
        || (full && prose && mayWrap && (width >= WIDE || isWrapped(near)) && !isList(near));
  }

  private static boolean follows(Line item, List<Line> near) {
    return near.stream().anyMatch(other -> Math.abs(other.number - item.number) == 1);
  }

  /** Whether some line goes on in lower case. */
  private boolean isWrapped(List<Line> near) {
    return near.stream()
        .skip(1)
        .anyMatch(line -> Character.isLowerCase(text.codePointAt(line.begin)));
  }

  /** Whether several lines all begin with capitals, and no sentence ends within any. */
  private boolean isList(List<Line> near) {
    return near.size() > 2
        && near.stream()
            .noneMatch(line -> Punctuation.sentenceEnd(text, line.content, line.end) < line.end)
        && near.stream()
            .allMatch(
                line -> line.isMarked() || Character.isUpperCase(text.codePointAt(line.begin)));
  }

  private boolean isHeading(Line line) {
    return text.substring(line.begin, line.end).codePoints().noneMatch(Character::isLowerCase);
  }

  private boolean isLabelled(Line line) {
    return LABEL.matcher(text).region(line.begin, line.end).lookingAt();
  }

  private boolean hasStop(Line line) {
    return Punctuation.endsWithStop(text, line.content, line.end);
  }

  private String lastWord(Line line) {
    int begin = line.end;
    while (begin > line.content && !Typography.isSpace(text.charAt(begin - 1))) {
      begin--;
    }
    return text.substring(begin, line.end);
  }
}
