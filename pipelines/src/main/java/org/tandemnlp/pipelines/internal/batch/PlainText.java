package org.tandemnlp.pipelines.internal.batch;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.tandemnlp.annotators.internal.Defaults;
import org.tandemnlp.annotators.internal.SentenceSplitter;
import org.tandemnlp.io.internal.Lines;

/** Cuts a text of any length into pieces, between its sentences. */
public final class PlainText {
  private static final Pattern BLANK_LINE = Pattern.compile("\\n\\h*+\\r?\\n");

  private PlainText() {}

  /** Fills a CAS. Unless each line is a sentence, finding them is left to the pipeline. */
  public static Consumer<JCas> content(String text, boolean oneSentencePerLine) {
    return jcas -> {
      jcas.setDocumentText(text);
      if (oneSentencePerLine) {
        SentenceSplitter.split(
            text, true, (begin, end) -> new Sentence(jcas, begin, end).addToIndexes());
      }
    };
  }

  static void read(Lines lines, int length, boolean oneSentencePerLine, Consumer<Item> pieces) {
    StringBuilder text = new StringBuilder();
    long offset = 0;
    int part = 1;
    int next = length;
    for (String more = lines.nextStretch(); more != null; more = lines.nextStretch()) {
      if (text.append(more).length() < next) {
        continue;
      }
      int cut = cut(text.toString(), oneSentencePerLine);
      if (cut > 0) {
        pieces.accept(
            Item.Piece.of(
                lines.name(),
                offset,
                part++,
                false,
                content(text.substring(0, cut), oneSentencePerLine)));
        text.delete(0, cut);
        offset += cut;
      }
      next = text.length() + length;
    }
    pieces.accept(
        Item.Piece.of(
            lines.name(), offset, part, true, content(text.toString(), oneSentencePerLine)));
  }

  /**
   * Where the last paragraph begins, since its layout is read as a whole; or else the last
   * sentence, since it may go on; or 0 to wait for more text.
   */
  private static int cut(String text, boolean oneSentencePerLine) {
    int paragraph =
        oneSentencePerLine
            ? 0
            : BLANK_LINE.matcher(text).results().mapToInt(MatchResult::end).max().orElse(0);
    if (paragraph > 0 && !text.substring(0, paragraph).isBlank()) {
      return paragraph;
    }
    // The last sentence's begin, the count, its end, and the end of the one before.
    int[] last = new int[4];
    SentenceSplitter.split(
        text,
        oneSentencePerLine,
        (begin, end) -> {
          last[0] = begin;
          last[1]++;
          last[3] = last[2];
          last[2] = end;
        });
    // Such a sentence has no hope of an answer, and is cut so that memory stays bounded.
    if (text.length() - last[0] > Defaults.MAX_SENTENCE_CHARACTERS) {
      return text.length();
    }
    // A list's marker stays with its item.
    int line = text.lastIndexOf('\n', last[0]) + 1;
    return last[1] <= 1 ? 0 : !oneSentencePerLine && line >= last[3] ? line : last[0];
  }
}
